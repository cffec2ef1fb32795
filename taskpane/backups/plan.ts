import { planBackups } from "../../src/planning/backups/backups";
import type { BackupOutcome } from "../../src/planning/backups/result";
import { explain } from "../../src/planning/explain/explain";
import type { BackupProblem } from "../../src/problem/backups";
import { backupSheets } from "../../src/report/backups/sheets";
import { backupsHeadline, backupsProgress, UNEXPECTED } from "../../src/report/backups/words";
import { EXPLAINING } from "../../src/report/explanation";
import type { WorkbookCells } from "../../src/sheet/cells";
import { outcomeNotice } from "../session/outcome-notice";
import { beginSearch } from "../session/searching";
import type { Sound } from "../session/snapshot";
import { type Notice, type Result, session } from "../session/state";

const ONE_METHOD = "Backups are planned by a method of their own, so the one picked under Advanced was not used.";

async function search(problem: BackupProblem, cells: WorkbookCells): Promise<BackupOutcome> {
  const { running, deadline, show } = beginSearch(problem, "Planning backups…");
  const outcome = await planBackups(problem, { ...running, onProgress: (news) => show(backupsProgress(news)) });
  if (outcome.status !== "infeasible" || outcome.explanation) return outcome;
  show(EXPLAINING);
  return { status: "infeasible", explanation: await explain(problem, cells, running, deadline) };
}

function noticeOf(problem: BackupProblem, outcome: BackupOutcome): Notice {
  if (outcome.status === "unknown" && outcome.unstaffed) {
    const details = outcome.unstaffed.map(({ sheet, cell, message }) => `${sheet} ${cell}: ${message}`);
    return { tone: "warning", title: "A duty stays short", message: backupsHeadline(problem, outcome), details };
  }
  if (outcome.status !== "feasible") return outcomeNotice(problem, outcome);
  const { method = "auto" } = session.get();
  return {
    tone: outcome.ending === "crashed" ? "warning" : "success",
    title: "Your schedule is ready, with its backups",
    message: backupsHeadline(problem, outcome),
    details: method === "auto" ? [UNEXPECTED] : [UNEXPECTED, ONE_METHOD],
  };
}

/** What Solve does on a workbook with a Staffing table. */
export async function plannedResult(problem: BackupProblem, { cells, faults, key }: Sound): Promise<Result> {
  const outcome = await search(problem, cells);
  return { sheets: backupSheets(problem, outcome, faults), notice: { ...noticeOf(problem, outcome), about: key } };
}
