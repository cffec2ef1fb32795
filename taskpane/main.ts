import { keepFormulasCurrent } from "../functions/recalculate";
import { checkAsTheyType } from "./changes/live-check";
import { findToolInSnapshots } from "./conflicts/follow-tool";
import { associateCommands } from "./ribbon";
import { followWorkbook } from "./session/follow";

declare global {
  interface Window {
    /** Set by the page's feature check, which has otherwise put its message on the page. */
    chiefSolverCanRun?: boolean;
  }
}

async function start(notice: HTMLElement, pane: HTMLElement): Promise<void> {
  // Before anything is awaited, or Excel drops the click that started the add-in.
  associateCommands();
  const ready = await Office.onReady();
  if (ready.host !== Office.HostType.Excel) {
    notice.textContent = "ChiefSolver is an Excel add-in. Open it from the Home tab in Excel.";
    return;
  }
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

if (window.chiefSolverCanRun) void start(document.getElementById("notice")!, document.getElementById("pane")!);
