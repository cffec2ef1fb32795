import type { Problem } from "../src/problem/problem";
import { messageOf } from "../taskpane/session/job";
import { sharedSnapshot, type Snapshot } from "../taskpane/session/snapshot";
import { Memo } from "./memo";
import { recalculateWhenStale } from "./recalculate";

let answers: { readonly key: string; readonly memo: Memo } | undefined;

/** Excel shows a message only with #N/A and #VALUE!, and drops that of any other error. */
export function notAvailable(message: string): CustomFunctions.Error {
  return new CustomFunctions.Error(CustomFunctions.ErrorCode.notAvailable, message);
}

function badInput({ faults }: Snapshot): CustomFunctions.Error {
  const fault = faults.find(({ severity }) => severity === "error");
  const place = [fault?.sheet, fault?.cell].filter(Boolean).join(" ");
  const message = fault
    ? `${place && `${place}: `}${fault.message}`
    : "This workbook has no scheduling tables. Pick a template in the ChiefSolver pane.";
  return new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, message);
}

/** Answers a formula from the shared snapshot. Calls with the same `question`, arguments included, share the work. */
export async function answer<T>(
  question: string,
  invocation: CustomFunctions.CancelableInvocation,
  work: (problem: Problem, signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const call = new AbortController();
  invocation.onCanceled = () => call.abort();
  try {
    const reading = sharedSnapshot();
    recalculateWhenStale(reading);
    const snapshot = await reading;
    const { problem, key } = snapshot;
    if (!problem) throw badInput(snapshot);
    if (call.signal.aborted) throw notAvailable("Excel cancelled this calculation.");
    if (answers?.key !== key) answers = { key, memo: new Memo() };
    return await answers.memo.ask(question, call.signal, (signal) => work(problem, signal));
  } catch (error) {
    throw error instanceof CustomFunctions.Error ? error : notAvailable(messageOf(error));
  }
}
