import { keepFormulasCurrent } from "../functions/recalculate";
import { checkAsTheyType } from "./changes/live-check";
import { findToolInSnapshots } from "./conflicts/follow-tool";
import { associateCommands } from "./ribbon";
import { followWorkbook } from "./session/follow";

declare global {
  interface Window {
    /** Set by the page's first script, unless the browser is too old. */
    chiefSolverHost?: "office" | "browser";
  }
}

const NO_OFFICE_JS =
  "ChiefSolver could not load Microsoft's add-in library from appsforoffice.microsoft.com. Check your connection, or " +
  "ask IT to allow that address, then close the workbook and open it again. Until then, save it and open the file here.";

const notice = document.getElementById("notice")!;
const pane = document.getElementById("pane")!;

async function startInExcel(): Promise<void> {
  // Before anything is awaited, or Excel drops the click that started the add-in.
  associateCommands();
  // The formulas register themselves with office.js as they load, so they must not load without it.
  await import(/* webpackMode: "eager" */ "../functions/functions");
  const ready = await Office.onReady();
  if (ready.host !== Office.HostType.Excel) return startAlone();
  keepFormulasCurrent();
  findToolInSnapshots();
  checkAsTheyType(ready);
  void followWorkbook();
  try {
    // React and Fluent are most of the code, and the ribbon and the formulas need neither.
    const { mountPane } = await import(/* webpackChunkName: "pane" */ "./components/mount");
    mountPane(pane);
    notice.remove();
  } catch {
    notice.textContent = "The pane could not be loaded. Check your connection, then close and reopen the workbook.";
  }
}

async function startAlone(warning?: string): Promise<void> {
  try {
    const { mountStandalone } = await import(/* webpackChunkName: "standalone" */ "./components/standalone/mount");
    mountStandalone(pane, warning);
    notice.remove();
  } catch {
    notice.textContent = "The page could not be loaded. Check your connection, then reload it.";
  }
}

if (window.chiefSolverHost === "browser") void startAlone();
else if (window.chiefSolverHost === "office") void (window.Office ? startInExcel() : startAlone(NO_OFFICE_JS));
