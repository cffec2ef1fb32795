import { review } from "../../src/planning/review";
import { isDaily } from "../../src/problem/words";
import { nextMonth } from "../../src/tables/next-month";
import { fromSchedule, propose } from "./plan";
import type { Snapshot } from "./snapshot";

export function canRollForward({ problem }: Snapshot): boolean {
  return problem !== undefined && isDaily(problem.periods);
}

export function proposeNextMonth(): Promise<void> {
  const failure = "Next month was not set up";
  return propose({
    failure,
    planFor: (snapshot) =>
      fromSchedule(snapshot, failure, "month", (problem, schedule) =>
        nextMonth(snapshot.cells, problem, review(problem, schedule)),
      ),
    next: "Enter the new requests, then click Solve.",
  });
}
