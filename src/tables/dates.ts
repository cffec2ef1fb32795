import {
  calendarDate,
  type Day,
  dayOf,
  isoDate,
  MONTH_NAMES,
  shortDate,
  WEEKDAY_NAMES,
  weekdayOf,
} from "../problem/calendar";
import { range } from "../problem/selection";
import { SERIAL_OF_DAY_ZERO } from "../sheet/cells";
import { Unreadable } from "./faults";
import type { Parser } from "./row-reader";
import { fold, quoted, textOf } from "./text";

/** Both days are included. */
export interface DaySpan {
  readonly start: Day;
  readonly end: Day;
}

type Order = "day first" | "month first";

const YEAR_FIRST = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:[t ]\d\d?:\d\d(?::[\d.]+)?z?)?$/;
const IN_FIGURES = /^(\d\d?)([-/.])(\d\d?)(?:\2(\d{4}|\d\d))?$/;
const MONTH_FIRST = /^([a-z]+)\.?[ -]?(\d\d?)(?:,? (\d{4}))?$/;
const DATE_FIRST = /^(\d\d?)\.?(?: of)?[ -]?([a-z]+)\.?(?:,? (\d{4})|-(\d{4}|\d\d))?$/;
/** A date cell that has lost its format shows a number in this range. */
const SERIAL = /^[3-6]\d{4}(\.\d+)?$/;

function startOf(word: string, names: readonly string[]): number | undefined {
  const index = word.length < 3 ? -1 : names.findIndex((name) => name.toLowerCase().startsWith(word));
  return index < 0 ? undefined : index;
}

/** 0 for "mon", "Monday" or "Mondays". */
export function weekdayNamed(text: string): number | undefined {
  return startOf(
    fold(text)
      .replace(/\.$/, "")
      .replace(/(day|wed)s$/, "$1"),
    WEEKDAY_NAMES,
  );
}

/** 1 for "jan" or "January". */
export function monthNamed(text: string): number | undefined {
  const index = startOf(fold(text), MONTH_NAMES);
  return index === undefined ? undefined : index + 1;
}

function realDay(year: number, month: number, date: number): Day | undefined {
  const day = dayOf(year, month, date);
  return year >= 1900 && month >= 1 && month <= 12 && calendarDate(day).date === date && date <= 31 ? day : undefined;
}

function withYear(day: Day): string {
  return `${shortDate(day)} ${calendarDate(day).year}`;
}

/** Reads dates as people type them. A missing year comes from the schedule's own dates. */
export class Dates {
  private readonly order?: Order;

  /** Whether 7/4 is in July or in April is decided once, from all the texts of the workbook that may hold dates. */
  constructor(
    texts: readonly string[],
    private readonly schedule?: DaySpan,
  ) {
    const typed = texts.flatMap((text) => text.match(/\d+(?:([/.])\d+(?:\1\d+)?|-\d+-\d+)/g) ?? []);
    const figures = [...new Set(typed)].map(inFigures).filter((parts) => parts !== undefined);
    const votes = (fits: (month: number, date: number, year?: string) => boolean): Set<Order> => {
      const telling = figures.filter(([a, b, year]) => fits(a, b, year) !== fits(b, a, year));
      return new Set(telling.map(([a, b, year]) => (fits(a, b, year) ? "month first" : "day first")));
    };
    const possible = votes((month) => month <= 12);
    const orders =
      possible.size > 0 ? possible : votes((...parts) => this.candidates(...parts).some((day) => this.away(day) === 0));
    if (orders.size === 1) [this.order] = orders;
  }

  /** `undefined` where the text is not in the shape of a date. */
  day(text: string): Day | undefined {
    const plain = fold(text).replace(/(\d)(st|nd|rd|th)\b/g, "$1");
    const [, word = "", rest = ""] = /^([a-z]+)\.?,? (.+)$/.exec(plain) ?? [];
    const weekday = weekdayNamed(word);
    const day = this.bareDay(weekday === undefined ? plain : rest, text);
    if (day === undefined || weekday === undefined || weekday === weekdayOf(day)) return day;
    throw new Unreadable(
      `${withYear(day)} is a ${WEEKDAY_NAMES[weekdayOf(day)]}, not a ${WEEKDAY_NAMES[weekday]}. Mend the date or the weekday, or put ";" between them if you mean both.`,
    );
  }

  readonly parser: Parser<Day> = (value) => {
    const day = this.day(textOf(value));
    if (day === undefined) throw new Unreadable(`${quoted(textOf(value))} is not a date. Type it like 2026-07-04.`);
    return day;
  };

  private bareDay(plain: string, typed: string): Day | undefined {
    if (SERIAL.test(plain)) return Math.floor(Number(plain)) - SERIAL_OF_DAY_ZERO;
    const iso = YEAR_FIRST.exec(plain);
    if (iso) return this.pick(typed, Number(iso[2]), Number(iso[3]), iso[1]);
    const figures = inFigures(plain);
    if (figures) return this.pickOrder(typed, ...figures);
    const [monthFirst, dateFirst] = [MONTH_FIRST.exec(plain), DATE_FIRST.exec(plain)];
    const month = monthNamed(monthFirst?.[1] ?? dateFirst?.[2] ?? "");
    const year = monthFirst?.[3] ?? dateFirst?.[3] ?? dateFirst?.[4];
    return month && this.pick(typed, month, Number(monthFirst?.[2] ?? dateFirst?.[1]), year);
  }

  private pickOrder(typed: string, a: number, b: number, year?: string): Day {
    const order = a > 12 ? "day first" : b > 12 || a === b ? "month first" : this.order;
    if (order) return order === "day first" ? this.pick(typed, b, a, year) : this.pick(typed, a, b, year);
    const [one, other] = [this.pick(typed, a, b, year), this.pick(typed, b, a, year)];
    throw new Unreadable(
      `${quoted(typed)} could be ${withYear(one)} or ${withYear(other)}. Type ${isoDate(one)} or ${isoDate(other)}.`,
    );
  }

  private pick(typed: string, month: number, date: number, year?: string): Day {
    if (!year && !this.schedule) throw new Unreadable(`${quoted(typed)} has no year. Type it like 2026-07-04.`);
    const [best, next] = this.candidates(month, date, year).sort((a, b) => this.away(a) - this.away(b));
    if (best === undefined)
      throw new Unreadable(`There is no such day as ${quoted(typed)}. Check the day and the month.`);
    if (next === undefined || this.away(next) > 0) return best;
    throw new Unreadable(`${quoted(typed)} could be ${withYear(best)} or ${withYear(next)}. Add the year.`);
  }

  private candidates(month: number, date: number, year?: string): Day[] {
    const { schedule } = this;
    const near = schedule ? range(calendarDate(schedule.start).year - 1, calendarDate(schedule.end).year + 2) : [];
    const years = year ? [Number(year) + (year.length === 2 ? 2000 : 0)] : near;
    return years.flatMap((candidate) => realDay(candidate, month, date) ?? []);
  }

  /** How many days outside the schedule. */
  private away(day: Day): number {
    return this.schedule ? Math.max(0, this.schedule.start - day, day - this.schedule.end) : Infinity;
  }
}

/** Without a year only a slash makes a date: 3-5 is a range, and 4.7 is a number. */
function inFigures(text: string): [number, number, string | undefined] | undefined {
  const match = IN_FIGURES.exec(text);
  return match && (match[4] || match[2] === "/") ? [Number(match[1]), Number(match[3]), match[4]] : undefined;
}
