import { feasibility } from "../src/planning/solve";
import { startBrowserWorker } from "../src/worker/browser";
import { answer, notAvailable } from "./answer";

/**
 * TRUE if some schedule keeps every hard rule in this workbook's tables, and FALSE if none can.
 * @customfunction FEASIBLE
 * @cancelable
 * @param invocation Given by Excel.
 * @returns Whether the hard rules can all hold.
 */
export async function feasible(invocation: CustomFunctions.CancelableInvocation): Promise<boolean> {
  const verdict = await answer("FEASIBLE()", invocation, (problem, signal) =>
    feasibility(problem, { startWorker: startBrowserWorker, signal }),
  );
  if (verdict !== "undecided") return verdict === "yes";
  throw notAvailable("Time ran out before this could be decided. Raise Time limit in the Settings table.");
}
