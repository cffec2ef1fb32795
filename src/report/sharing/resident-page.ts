import type { Review } from "../../planning/outcome";
import {
  calendarDate,
  DAYS_PER_WEEK,
  firstOfMonth,
  mondayOf,
  MONTH_NAMES,
  shortDate,
  spokenDate,
  WEEKDAY_NAMES,
} from "../../problem/calendar";
import type { Problem } from "../../problem/problem";
import { OFF } from "../../problem/schedule";
import { range } from "../../problem/selection";
import { isDaily } from "../../problem/words";
import type { Sheet, SheetCell, Style } from "../../sheet/sheet";
import { dateCell } from "../calendar-sheet";
import { rotationStyles } from "../colors";
import { groupBy } from "../groups";
import { cell, Layout, repeated } from "../layout";
import { datedTitle } from "../period-header";
import { CELL, HEADER, HEADER_LEFT, TEXT, TITLE, VERDICT } from "../theme";
import { agendaOf, hasDates, shiftTimes, type Slot, slotTitle } from "./agenda";

const DAY_HEIGHT = 48;

/** One resident's own schedule, to print: a wall calendar where the periods are days, and else a list. */
export function residentPage(problem: Problem, review: Review, resident: number, tab: string): Sheet {
  const agenda = agendaOf(problem, review, resident);
  const daily = isDaily(problem.periods);
  const layout = new Layout(daily ? repeated(DAYS_PER_WEEK, 18) : [16, 20, 26, ...(review.turns ? [48] : [])]);
  layout.line(problem.residents[resident].name, { ...TITLE, wrap: true });
  layout.line(datedTitle("Schedule", problem), VERDICT);
  if (daily) addMonths(layout, problem, agenda);
  else addList(layout, problem, review.schedule[resident], agenda);
  return layout.sheet(tab, { fit: daily ? "always" : "if legible" });
}

function addMonths(layout: Layout, problem: Problem, agenda: readonly Slot[]): void {
  const colors = rotationStyles(problem.rotations);
  const slotsOn = groupBy(agenda, ({ first }) => first);
  const dayCell = (slots: readonly Slot[] = []): SheetCell => {
    const filled = slots.filter(({ rotation }) => rotation !== OFF);
    const lines = filled.flatMap((slot) => [slotTitle(problem, slot), ...(slot.shift ? [shiftTimes(slot.shift)] : [])]);
    const isOneRotation = new Set(filled.map(({ rotation }) => rotation)).size === 1;
    return cell(lines.join("\n"), { ...CELL, ...(isOneRotation && colors[filled[0].rotation]), wrap: true });
  };
  for (const [first, days] of groupBy([...slotsOn.keys()], (day) => firstOfMonth(day))) {
    const { year, month } = calendarDate(first);
    layout.section(`${MONTH_NAMES[month - 1]} ${year}`);
    layout.row(WEEKDAY_NAMES.map((name) => cell(name, HEADER)));
    for (const monday of new Set(days.map(mondayOf))) {
      const week = range(monday, monday + DAYS_PER_WEEK).map((day) => (days.includes(day) ? day : undefined));
      const cells = week.map((day) => dayCell(day === undefined ? [] : slotsOn.get(day)));
      layout.row(week.map((day) => dateCell(problem, day)));
      layout.row(cells, DAY_HEIGHT);
    }
  }
}

function addList(layout: Layout, problem: Problem, row: readonly number[], agenda: readonly Slot[]): void {
  const colors = rotationStyles(problem.rotations);
  const turns = groupBy(
    agenda.filter(({ kind }) => kind === "turn"),
    ({ period }) => period,
  );
  const headers = ["Period", hasDates(problem) ? "Dates" : "", "Rotation", ...(turns.size > 0 ? ["Shifts"] : [])];
  layout.section();
  layout.row(headers.map((header) => cell(header, HEADER_LEFT)));
  problem.periods.forEach(({ name, start, end }, period) => {
    const rotation = row[period];
    const style: Style = rotation === OFF ? TEXT : { ...colors[rotation], align: "left", wrap: true };
    const cells = [
      cell(name, TEXT),
      cell(start === undefined || end === undefined ? "" : `${shortDate(start)} to ${shortDate(end)}`, TEXT),
      cell(rotation === OFF ? "" : problem.rotations[rotation].name, style),
      cell(shiftLines(turns.get(period) ?? []), TEXT),
    ];
    layout.row(cells.slice(0, headers.length), 20);
  });
}

/** A line for each time of day: "19:00–07:00 next day: Mon 6 Jul, Thu 9 Jul". */
function shiftLines(slots: readonly Slot[]): string {
  const byTimes = groupBy(slots, ({ shift }) => shift && shiftTimes(shift));
  byTimes.delete(undefined);
  return [...byTimes]
    .map(([times, days]) => `${times}: ${days.map(({ first }) => spokenDate(first)).join(", ")}`)
    .join("\n");
}
