import { writeSheets } from "../../src/excel/write";
import type { Problem } from "../../src/problem/problem";
import { faultSheets, noticeSheets } from "../../src/report/result-sheets";
import type { Sheet } from "../../src/sheet/sheet";
import { unwrittenNotice } from "./deliver";
import { messageOf, runJob } from "./job";
import { freshSnapshot, type Snapshot } from "./snapshot";
import { type Notice, session } from "./state";

const NO_TABLES = "This workbook has no scheduling tables yet. Pick a template in the ChiefSolver pane to start.";

export type Origin = "ribbon" | "pane";

/** A snapshot whose tables have no error. */
export type Sound = Snapshot & { readonly problem: Problem };

/** Says on the Summary sheet why there is no result. */
export type Report = (sheets: readonly Sheet[]) => Promise<unknown>;

export interface Command {
  /** The title of the notice when nothing comes of it. */
  readonly failure: string;
  /** "solve again" */
  readonly retry: string;
  readonly work: (snapshot: Sound, report: Report) => Promise<Notice | undefined>;
}

/** A job on the tables as they are now. A click in the ribbon may have no pane to answer in, so the Summary tells too. */
export function runCommand(from: Origin, { failure, retry, work }: Command): Promise<void> {
  // If Excel refuses this write too, the pane is all there is.
  const report: Report = async (sheets) => from === "ribbon" && writeSheets(sheets).catch(() => undefined);
  const readAndWork = async (): Promise<Notice | undefined> => {
    const snapshot = await freshSnapshot();
    const { hasTables, problem, faults, key } = snapshot;
    if (!problem) {
      await report(hasTables ? faultSheets(faults) : noticeSheets(failure, NO_TABLES));
      const message = hasTables ? `Fix the cells listed below, then ${retry}.` : "Pick a template to start.";
      return { tone: "warning", title: failure, message, about: key };
    }
    const notice = await work({ ...snapshot, problem }, report);
    const { unwritten } = session.get();
    if (unwritten) await report(noticeSheets(unwrittenNotice(unwritten).title, unwritten.reason));
    return notice;
  };
  return runJob({
    label: "Reading the tables…",
    failure,
    work: () =>
      readAndWork().catch(async (error: unknown) => {
        await report(noticeSheets(failure, messageOf(error)));
        throw error;
      }),
  });
}
