import { preflight } from "../../src/excel/preflight";
import { writeSheets } from "../../src/excel/write";
import type { Outcome, Progress } from "../../src/planning/outcome";
import { solve } from "../../src/planning/solve";
import type { Problem } from "../../src/problem/problem";
import { progressLine } from "../../src/report/headline";
import { faultSheets, noticeSheets, resultSheets } from "../../src/report/result-sheets";
import type { Sheet } from "../../src/sheet/sheet";
import { startBrowserWorker } from "../../src/worker/browser";
import { deliver, unwrittenNotice } from "./deliver";
import { messageOf, runJob } from "./job";
import { outcomeNotice } from "./outcome-notice";
import { freshSnapshot } from "./snapshot";
import { type Notice, type Result, session } from "./state";

const FAILURE = "Nothing was solved";
const NO_TABLES = "This workbook has no scheduling tables yet. Pick a template in the ChiefSolver pane to start.";

/** Says on the Summary sheet why there is no result. */
type Report = (sheets: readonly Sheet[]) => Promise<unknown>;

async function search(problem: Problem): Promise<Outcome> {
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
    return await solve(problem, { startWorker: startBrowserWorker, signal: controller.signal, onProgress, method });
  } catch (error) {
    throw new Error(
      `The search failed before it found a schedule. Your tables are as they were. Reason: ${messageOf(error)}`,
    );
  }
}

async function solveAndWrite(report: Report): Promise<Notice | undefined> {
  const { hasTables, problem, faults, key } = await freshSnapshot();
  if (!problem) {
    await report(hasTables ? faultSheets(faults) : noticeSheets(FAILURE, NO_TABLES));
    const message = hasTables ? "Fix the cells listed below, then solve again." : "Pick a template to start.";
    return { tone: "warning", title: FAILURE, message, about: key };
  }
  // With the pane closed, clicking Solve again is the only way to retry a write.
  let result: Result | undefined = session.get().unwritten;
  if (result?.notice.about !== key) {
    await preflight();
    const outcome = await search(problem);
    const notice = { ...outcomeNotice(problem, outcome), about: key };
    result = { sheets: resultSheets(problem, outcome, faults), notice };
  }
  const notice = await deliver(result);
  const { unwritten } = session.get();
  if (unwritten) await report(noticeSheets(unwrittenNotice(unwritten).title, unwritten.reason));
  return notice;
}

export function solveWorkbook(from: "ribbon" | "pane"): Promise<void> {
  // A click in the ribbon may have no pane to answer in. If Excel refuses this write too, the pane is all there is.
  const report: Report = async (sheets) => from === "ribbon" && writeSheets(sheets).catch(() => undefined);
  return runJob({
    label: "Reading the tables…",
    failure: FAILURE,
    work: () =>
      solveAndWrite(report).catch(async (error: unknown) => {
        await report(noticeSheets(FAILURE, messageOf(error)));
        throw error;
      }),
  });
}
