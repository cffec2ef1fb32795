import { ConflictDesk } from "../../src/planning/conflicts/desk";
import type { Findings } from "../../src/planning/conflicts/findings";
import { cellEdits } from "../../src/planning/explain/cell-edits";
import type { Fix } from "../../src/planning/explain/explanation";
import { conflictSheets } from "../../src/report/conflicts/conflict-sheets";
import { findingsLine, incompleteness, setsFound } from "../../src/report/conflicts/sentences";
import { SETS_A_RUN } from "../conflicts/find";
import { beginSearch } from "../session/searching";
import { solvedResult } from "../session/solve";
import type { Notice } from "../session/state";
import { runOnBook } from "../sharing/job";
import { changeDropped, droppedBook } from "./state";

const HOW_TO_DECIDE =
  "Download the workbook to try out choices on these two sheets. To settle a request, type Grant or Deny under " +
  "Decision in the Requests table, and drop the workbook here again.";

export function solveDropped(): Promise<void> {
  return runOnBook(droppedBook, "Nothing was solved", async (snapshot) => {
    const { sheets, notice } = await solvedResult(snapshot);
    changeDropped({ solved: sheets });
    return notice;
  });
}

/** The fix goes into the workbook that is downloaded, and not into the file that was dropped. */
export async function fixAndSolve({ edits }: Fix): Promise<void> {
  await droppedBook.edit(cellEdits(edits));
  await solveDropped();
}

export function findDroppedConflicts(): Promise<void> {
  return runOnBook(droppedBook, "No conflicts were looked for", async ({ problem }) => {
    const { running, show } = beginSearch(problem, "Looking for conflicts…", "Keeps what is found");
    const desk = new ConflictDesk(problem, running);
    const findings = await desk
      .findSets({ limit: SETS_A_RUN, onProgress: (news) => show(`${setsFound(news)} so far.`) })
      .finally(() => desk.close());
    changeDropped({ conflicts: conflictSheets(problem, findings) });
    return findingsNotice(findings);
  });
}

function findingsNotice(findings: Findings): Notice {
  const { status, complete, clusters } = findings;
  const message = findingsLine(findings);
  const details = clusters.length > 0 ? [HOW_TO_DECIDE] : [];
  if (status === "infeasible")
    return { tone: "error", title: "The rules conflict", message: `${message} Solve says which rules.` };
  if (complete)
    return {
      tone: "success",
      title: clusters.length > 0 ? "The choices are ready" : "Nothing to decide",
      message,
      details,
    };
  const opening = status === "unknown" ? "" : `${incompleteness(findings)} `;
  return { tone: "warning", title: "The list is incomplete", message: opening + message, details };
}
