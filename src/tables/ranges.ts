import { DAYS_PER_WEEK } from "../problem/calendar";
import { range } from "../problem/selection";
import { type Dates, type DaySpan, monthNamed, weekdayNamed } from "./dates";
import { Unreadable } from "./faults";
import { fold, quoted } from "./text";

const RANGE_MARK = / ?(?:[-\u2010-\u2015\u2212]|\.\.) ?| (?:to|through|thru|until|till) /gi;
const DAY_GROUPS = new Map([
  ["weekday", [0, 1, 2, 3, 4]],
  ["mf", [0, 1, 2, 3, 4]],
  ["weekend", [5, 6]],
]);

/** Each way to cut the text into the two ends of a range. Names and dates have dashes of their own. */
export function rangeEnds(text: string): [string, string][] {
  return [...text.matchAll(RANGE_MARK)].map(({ 0: mark, index }) => [
    text.slice(0, index),
    text.slice(index + mark.length),
  ]);
}

export function backwards(text: string): Unreadable {
  return new Unreadable(`${quoted(text)} ends before it begins. Put the earlier one first.`);
}

/** "Tue", "Fri-Mon", "Weekends". 0 is Monday. */
export function weekdaysNamed(text: string): number[] | undefined {
  const single = weekdayNamed(text);
  if (single !== undefined) return [single];
  for (const ends of rangeEnds(text)) {
    const [first, last] = ends.map(weekdayNamed);
    if (first === undefined || last === undefined) continue;
    return range(first, last + (last < first ? DAYS_PER_WEEK : 0) + 1).map((weekday) => weekday % DAYS_PER_WEEK);
  }
  return DAY_GROUPS.get(fold(text).replace(/[ -]|s$/g, ""));
}

/** A date, or a range of dates. */
export function daySpan(text: string, dates: Dates): DaySpan | undefined {
  const day = dates.day(text);
  if (day !== undefined) return { start: day, end: day };
  for (const [left, right] of rangeEnds(withBothMonths(text))) {
    const start = dates.day(left);
    const end = start === undefined ? undefined : dates.day(right);
    if (start === undefined || end === undefined) continue;
    if (end < start) throw backwards(text);
    return { start, end };
  }
  return undefined;
}

/** "July 4-6" and "4-6 July", spelt out. */
function withBothMonths(text: string): string {
  return fold(text)
    .replace(/(\d)(st|nd|rd|th)\b/g, "$1")
    .replace(/^([a-z]+)\.? (\d\d?)(?: ?- ?| to )(\d\d?)(,? \d{4})?$/, "$1 $2$4 to $1 $3$4")
    .replace(/^(\d\d?)(?: ?- ?| to )(\d\d?) ([a-z]+(?: \d{4})?)$/, "$1 $3 to $2 $3");
}

/** True where a comma lies inside a date: "Sat, 4 Jul" and "July 4, 2026". */
export function commaInDate(before: string, after: string): boolean {
  const [left, right] = [fold(before), fold(after)];
  if (hasMonth(left) && /\d(st|nd|rd|th)?$/.test(left) && /^\d{4}(?![-/.]\d|\d)/.test(right)) return true;
  const [first, second = ""] = right.split(" ");
  const inWords = /\d/.test(right) && hasMonth(`${first} ${second}`) && weekdayNamed(first) === undefined;
  const endsInWeekday = weekdayNamed(/\d/.test(left) ? (left.split(/[ -]/).pop() ?? "") : left) !== undefined;
  return endsInWeekday && (inWords || /^\d+[-/.]\d/.test(right));
}

/** The 5 of "July 4, 5", which could be a day or a period. */
export function loneNumberAmongDates(text: string): string | undefined {
  if (!hasMonth(fold(text)) && !/\d\/\d/.test(text)) return undefined;
  return fold(text)
    .split(/ ?(?:[,;&]|\band\b|\bor\b|\bexcept\b) ?/)
    .find((item) => /^\d\d?(?:(?: ?- ?| to )\d\d?)?$/.test(item));
}

function hasMonth(folded: string): boolean {
  return folded.split(/[^a-z]+/).some((word) => monthNamed(word) !== undefined);
}
