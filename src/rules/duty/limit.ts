import { TOLERANCE } from "../../problem/bounds";
import { DAYS_PER_WEEK, spokenDate } from "../../problem/calendar";
import type { DutyReading } from "../../problem/findings";
import type { Problem, Rule } from "../../problem/problem";
import { type DayWindow, dayWindows } from "../../problem/timeline";
import { count } from "../../problem/words";

export interface Figure {
  readonly worst: number;
  readonly min?: number;
  readonly max?: number;
}

/** A resident's figure that lies nearest to its limit, or furthest past it. */
export function readingOf(title: string, rule: Rule, resident: number, figures: readonly Figure[]): DutyReading {
  const room = ({ worst, min = -Infinity, max = Infinity }: Figure): number => Math.min(worst - min, max - worst);
  const tightest = [...figures].sort((a, b) => room(a) - room(b))[0];
  const met = tightest === undefined || room(tightest) > -TOLERANCE;
  return { title, resident, ...(tightest ?? { min: rule.min, max: rule.max }), hard: !rule.penalty, met };
}

const ACGME_WEEKS_AVERAGED = 4;

export function weeksAveraged({ span = ACGME_WEEKS_AVERAGED }: Rule): number {
  return span;
}

export function averagingWindows(rule: Rule, problem: Problem, resident: number): DayWindow[] {
  return dayWindows(problem, resident, weeksAveraged(rule) * DAYS_PER_WEEK);
}

/** ", averaged over 4 weeks" */
export function averaged(rule: Rule): string {
  return weeksAveraged(rule) > 1 ? `, averaged over ${count(weeksAveraged(rule), "week")}` : "";
}

export function spokenWindow({ first, days }: DayWindow): string {
  return `from ${spokenDate(first)} to ${spokenDate(first + days - 1)}`;
}
