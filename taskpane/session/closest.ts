import { closest } from "../../src/planning/explain/closest";
import type { Explanation } from "../../src/planning/explain/explanation";
import { closestSheets } from "../../src/report/closest-sheets";
import { startBrowserWorker } from "../../src/worker/browser";
import { runCommand, type Sound } from "./command";
import { deliver } from "./deliver";
import { type Notice, session } from "./state";

/** The notice with the explanation stays, and gains a line on what came of this. */
export function showClosest(explanation: Explanation, notice: Notice): Promise<void> {
  const work = async ({ problem, faults, key }: Sound): Promise<Notice | undefined> => {
    if (key !== notice.about) return notice;
    const controller = new AbortController();
    const clock = { started: Date.now(), limit: problem.settings.timeLimit };
    session.set({ activity: { label: "Looking for the closest schedule…", clock, stop: () => controller.abort() } });
    const found = await closest(problem, explanation, { startWorker: startBrowserWorker, signal: controller.signal });
    if (!found) return { ...notice, details: ["No close schedule was found in the time."] };
    const details = ["The sheet “Closest schedule” is not a valid schedule. What it breaks is marked in red."];
    return deliver({ sheets: closestSheets(problem, explanation, found, faults), notice: { ...notice, details } });
  };
  return runCommand("pane", { failure: "No closest schedule was made", retry: "solve again", work });
}
