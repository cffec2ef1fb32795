import { type Day, isoDate } from "../../problem/calendar";
import type { Period } from "../../problem/problem";
import { range } from "../../problem/selection";
import type { Parser } from "../row-reader";
import type { Calendar } from "../timeline";
import { WhenReader } from "../when";

export function daysIn({ start = 0, end = -1 }: Period): Day[] {
  return range(start, end + 1);
}

/** Reads the cells that select days of a weekly schedule. A week's name or group stands for its days. */
export class DayReader {
  readonly all: readonly Day[];
  private readonly when: WhenReader;

  constructor(calendar: Calendar) {
    const periods = calendar.periods.flatMap((week) =>
      daysIn(week).map((day) => ({ name: isoDate(day), groups: [week.name, ...week.groups], start: day, end: day })),
    );
    this.all = periods.map(({ start }) => start);
    this.when = new WhenReader({ ...calendar, periods });
  }

  readonly selection: Parser<Day[]> = (value, warn) =>
    this.when.selection(value, warn).members.map((index) => this.all[index]);
}
