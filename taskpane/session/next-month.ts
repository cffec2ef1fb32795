import { review } from "../../src/planning/review";
import { nextMonth } from "../../src/tables/next-month";
import { fromSchedule, propose } from "./plan";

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
