import { preflight } from "../../src/excel/preflight";
import { explain } from "../../src/planning/explain/explain";
import type { Progress } from "../../src/planning/outcome";
import { refusals } from "../../src/planning/refusals";
import { type Explained, solveWithReasons } from "../../src/planning/solve-with-reasons";
import { hasBackups } from "../../src/problem/backups";
import type { Problem } from "../../src/problem/problem";
import { EXPLAINING } from "../../src/report/explanation";
import { progressLine } from "../../src/report/headline";
import { faultSheets, resultSheets } from "../../src/report/result-sheets";
import type { WorkbookCells } from "../../src/sheet/cells";
import { startBrowserWorker } from "../../src/worker/browser";
import { plannedResult } from "../backups/plan";
import { deliverAndRead } from "../what-if/deliver-and-read";
import { type Origin, type Report, runCommand, type Sound } from "./command";
import { deliver } from "./deliver";
import { messageOf } from "./job";
import { outcomeNotice } from "./outcome-notice";
import { type Notice, type Result, session } from "./state";

const FAILURE = "Nothing was solved";

async function search(problem: Problem, cells: WorkbookCells): Promise<Explained> {
  const controller = new AbortController();
  const activity = {
    label: "Solving…",
    clock: { started: Date.now(), limit: problem.settings.timeLimit },
    stop: () => controller.abort(),
  };
  const onProgress = (progress: Progress): void =>
    session.set({ activity: { ...activity, detail: progressLine(problem, progress) } });
  onProgress({ bound: 0 });
  const { method } = session.get();
  try {
    const running = { startWorker: startBrowserWorker, signal: controller.signal };
    const found = await solveWithReasons(problem, { ...running, onProgress, method }, () =>
      session.set({ activity: { ...activity, detail: "Finding the reason for each denied request…" } }),
    );
    if (found.outcome.status !== "infeasible") return found;
    session.set({ activity: { ...activity, detail: EXPLAINING, keeps: "Keeps what is known so far" } });
    const explanation = await explain(problem, cells, running, activity.clock.started + 1000 * activity.clock.limit);
    return { outcome: { status: "infeasible", explanation } };
  } catch (error) {
    throw new Error(
      `The search failed before it found a schedule. Your tables are as they were. Reason: ${messageOf(error)}`,
    );
  }
}

/** It touches no workbook, so a plain browser uses it too. */
export async function solvedResult(snapshot: Sound): Promise<Result> {
  const { problem, cells, faults, key } = snapshot;
  if (hasBackups(problem)) return plannedResult(problem, snapshot);
  const { outcome, denials } = await search(problem, cells);
  const notice = { ...outcomeNotice(problem, outcome), about: key };
  return { sheets: resultSheets(problem, outcome, faults, denials), notice };
}

export async function solveAndWrite(snapshot: Sound, report: Report): Promise<Notice | undefined> {
  const { problem, faults, key } = snapshot;
  const refused = hasBackups(problem) ? [] : refusals(problem, session.get().method);
  if (refused.length > 0) {
    await report(faultSheets([...refused, ...faults]));
    const message = "The method picked under Advanced cannot express every row. Pick Automatic, or change the rows.";
    return { tone: "warning", title: FAILURE, message, about: key };
  }
  // With the pane closed, clicking Solve again is the only way to retry a write.
  const { unwritten } = session.get();
  if (unwritten?.notice.about === key && !unwritten.notice.isRepair) return deliver(unwritten);
  await preflight();
  return (hasBackups(problem) ? deliverAndRead : deliver)(await solvedResult(snapshot));
}

export function solveWorkbook(from: Origin): Promise<void> {
  return runCommand(from, { failure: FAILURE, retry: "solve again", work: solveAndWrite });
}
