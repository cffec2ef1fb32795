import type { Explanation } from "../planning/explain/explanation";
import type { Review } from "../planning/outcome";
import type { Problem } from "../problem/problem";
import type { Fault } from "../problem/source";
import type { Sheet } from "../sheet/sheet";
import { explanationSections } from "./explanation";
import { checkHeadline, headline, inventory } from "./headline";
import { unsolved } from "./result-sheets";
import { scheduleSheet } from "./schedule-sheet";
import { faultSections, rowEntry } from "./summary-sections";

const NAME = "Closest schedule";

/** The grid has a sheet of its own, so that it neither replaces a valid schedule nor is read back as one. */
export function closestSheets(
  problem: Problem,
  explanation: Explanation,
  review: Review,
  warnings: readonly Fault[],
): Sheet[] {
  const breaches = review.assessment.violations.filter(({ hard }) => hard);
  const broken = { heading: `What the closest schedule breaks (${breaches.length})`, entries: breaches.map(rowEntry) };
  return [
    { ...scheduleSheet(problem, review, checkHeadline(problem, review), NAME), keepPrevious: false },
    ...unsolved(
      headline(problem, { status: "infeasible" }),
      [`${inventory(problem)}.`, `The sheet “${NAME}” shows how near one can get. It is not a valid schedule.`],
      [...explanationSections(explanation), broken, ...faultSections(warnings)],
    ),
  ];
}
