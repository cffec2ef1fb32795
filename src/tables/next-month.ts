import type { Sharing } from "../problem/findings";
import type { Problem } from "../problem/problem";
import type { Schedule } from "../problem/schedule";
import { isDaily } from "../problem/words";
import type { WorkbookCells } from "../sheet/cells";
import { applyEdits, type Edit } from "../sheet/edits";
import { carryDays, carryTotals } from "./next-month/carry";
import { type Change, NO_CHANGE, type Step } from "./next-month/change";
import { keepCopies } from "./next-month/copies";
import { rollDates, rollStays } from "./next-month/dates";
import { dropExpired, remainingFaults } from "./next-month/expired";
import { rollPreferences } from "./next-month/preferences";
import { followingSpan, spanName, spanOf } from "./next-month/span";
import { pastTest } from "./next-month/tense";

/** The parts of a finished schedule's review that carry over. */
export interface FinishedMonth {
  readonly schedule: Schedule;
  readonly fairness: readonly Sharing[];
}

export interface NextMonth {
  /** "January 2028", or "29 Nov to 26 Dec". */
  readonly name: string;
  /** To be made in order. */
  readonly edits: readonly Edit[];
  /** What the edits will do, for the chief to read first. */
  readonly sentences: readonly string[];
}

interface Options {
  /** Keep the finished month on copied sheets. A new file needs none, since the old one keeps it. */
  readonly copies: boolean;
}

/** Each sees the workbook as those before it left it. */
const STEPS: readonly Step[] = [
  rollDates,
  rollStays,
  carryDays,
  carryTotals,
  rollPreferences,
  dropExpired,
  remainingFaults,
];

/** The edits that turn a finished month's workbook into the next one's. Throws a plain error unless it is in days. */
export function nextMonth(
  cells: WorkbookCells,
  problem: Problem,
  review: FinishedMonth,
  { copies }: Options = { copies: true },
): NextMonth {
  if (!isDaily(problem.periods)) {
    throw new Error("Next month is for schedules whose periods are dated days. This one is in longer blocks.");
  }
  const finished = spanOf(problem);
  const roll = {
    problem,
    ...review,
    finished,
    coming: followingSpan(finished),
    isPast: pastTest(cells, problem, finished),
  };
  const changes: Change[] = [];
  let rolled = cells;
  for (const step of STEPS) {
    const change = step(rolled, roll);
    changes.push(change);
    rolled = applyEdits(rolled, change.edits);
  }
  const overwritten = changes.flatMap((change) => change.overwrites ?? []);
  const kept = copies ? keepCopies(cells, overwritten, finished) : NO_CHANGE;
  return {
    name: spanName(roll.coming),
    edits: [kept, ...changes].flatMap((change) => change.edits),
    sentences: [...changes, kept].flatMap((change) => change.sentences),
  };
}
