import type { Sharing } from "../problem/findings";
import type { Problem } from "../problem/problem";
import type { Schedule } from "../problem/schedule";
import { isDaily } from "../problem/words";
import type { WorkbookCells } from "../sheet/cells";
import { calendarOf, selectorsOf } from "./calendar-of";
import { findTables } from "./find-tables";
import { carryDays, carryTotals } from "./next-month/carry";
import { type Change, NO_CHANGE, type Plan, planned, type PlanOptions, type Step } from "./next-month/change";
import { keepCopies, resultNames } from "./next-month/copies";
import { rollDates, rollStays } from "./next-month/dates";
import { dropExpired, remainingFaults } from "./next-month/expired";
import { dropExpiredChoices } from "./next-month/forms";
import { rollGrids, rollPreferences } from "./next-month/grids";
import { followingSpan, spanName, spanOf, spanTag } from "./next-month/span";
import { pastTest } from "./next-month/tense";

/** The parts of a finished schedule's review that carry over. */
export interface FinishedMonth {
  readonly schedule: Schedule;
  readonly fairness: readonly Sharing[];
}

const STEPS: readonly Step[] = [
  rollDates,
  rollStays,
  carryDays,
  carryTotals,
  rollPreferences,
  rollGrids,
  dropExpired,
  dropExpiredChoices,
  remainingFaults,
];

/** The edits that turn a finished month's workbook into the next one's. Throws a plain error unless it is in days. */
export function nextMonth(
  cells: WorkbookCells,
  problem: Problem,
  review: FinishedMonth,
  { copies }: PlanOptions = { copies: true },
): Plan {
  if (!isDaily(problem.periods)) {
    throw new Error("Next month is for schedules whose periods are dated days. This one is in longer blocks.");
  }
  const finished = spanOf(problem);
  const calendar = calendarOf(findTables(cells));
  const roll = {
    problem,
    ...review,
    finished,
    coming: followingSpan(finished),
    selectors: selectorsOf(problem, calendar),
    isPast: pastTest(calendar, problem, finished),
  };
  const keep = (overwritten: readonly string[]): Change =>
    copies ? keepCopies(cells, [...resultNames(cells), ...overwritten], spanTag(finished)) : NO_CHANGE;
  return { name: spanName(roll.coming), ...planned(cells, STEPS, roll, keep) };
}
