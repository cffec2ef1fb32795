import {
  calendarDate,
  type Day,
  DAYS_PER_WEEK,
  firstOfMonth,
  isWeekend,
  mondayOf,
  MONTH_NAMES,
  WEEKDAY_NAMES,
} from "../problem/calendar";
import type { Problem } from "../problem/problem";
import type { Schedule } from "../problem/schedule";
import { range } from "../problem/selection";
import type { Sheet, SheetCell, Style } from "../sheet/sheet";
import { rotationStyles } from "./colors";
import { groupBy, nameWidth } from "./groups";
import { cell, Layout, repeated } from "./layout";
import { widthFor } from "./measure";
import { type Roster, rosterOf, staffedRotations } from "./roster";
import { DIVIDER, HEADER, HOLIDAY_MARK, RULE, SHADED, TEXT, WEEKEND_HEADER } from "./theme";

const DATE: Style = { ...DIVIDER, align: "center", size: 11, top: RULE, left: RULE, right: RULE };
const WEEKEND_DATE: Style = { ...DATE, fill: "#BCC7DC", italic: true };
const HOLIDAY_DATE: Style = { ...DATE, fill: "#F6D98B" };
const NAMES: Style = { ...TEXT, align: "center", left: RULE, right: RULE };

interface Book {
  readonly problem: Problem;
  readonly roster: Roster;
  readonly colors: readonly Style[];
  readonly periodsOn: ReadonlyMap<Day, readonly number[]>;
}

export function calendarSheet(problem: Problem, schedule: Schedule): Sheet {
  const book: Book = {
    problem,
    roster: rosterOf(problem, schedule),
    colors: rotationStyles(problem.rotations),
    periodsOn: groupBy(range(0, problem.periods.length), (period) => problem.periods[period].start ?? 0),
  };
  const { rotations, periods } = problem;
  const titles = rotations.map(({ name }) => (periods[0].half ? `${name} AM` : name));
  const layout = new Layout([widthFor(titles, HEADER, 8, 24), ...repeated(DAYS_PER_WEEK, nameWidth(problem, 16))]);
  for (const [first, days] of groupBy([...book.periodsOn.keys()], (day) => firstOfMonth(day))) {
    layout.section();
    const { year, month } = calendarDate(first);
    layout.title(`${MONTH_NAMES[month - 1]} ${year}`);
    const weekdays = WEEKDAY_NAMES.map((name, at) => cell(name, at < 5 ? HEADER : { ...HEADER, ...WEEKEND_HEADER }));
    layout.row([cell(null, HEADER), ...weekdays], 19);
    for (const monday of new Set(days.map(mondayOf))) {
      const week = range(monday, monday + DAYS_PER_WEEK).map((day) => (firstOfMonth(day) === first ? day : undefined));
      addWeek(layout, book, week);
    }
    layout.row(repeated(DAYS_PER_WEEK + 1, cell(null, { top: RULE })), 4);
  }
  return layout.sheet("Calendar", { fit: "always" });
}

/** A day of another month is `undefined`. */
function addWeek(layout: Layout, book: Book, week: readonly (Day | undefined)[]): void {
  const { problem, roster, colors, periodsOn } = book;
  layout.row([cell(null, DATE), ...week.map((day) => dateCell(problem, day))], 17);
  const periods = week.map((day) => (day === undefined ? [] : (periodsOn.get(day) ?? [])));
  const styles = week.map((day) => (day !== undefined && isDayOfRest(problem, day) ? shaded(NAMES) : NAMES));
  for (const half of ["AM", "PM", undefined]) {
    const ofHalf = periods.map((ofDay) => ofDay.filter((period) => problem.periods[period].half === half));
    for (const rotation of staffedRotations(roster, ofHalf.flat())) {
      const { fill, color } = colors[rotation];
      const title = [problem.rotations[rotation].name, half].filter(Boolean).join(" ");
      const teams = ofHalf.map((ofDay) => ofDay.flatMap((period) => roster[period].get(rotation) ?? []));
      layout.row([
        cell(title, { ...NAMES, fill, color, bold: true }),
        ...teams.map((team, at) => cell(team.join(team.length > 6 ? ", " : "\n"), styles[at])),
      ]);
    }
  }
}

function shaded(style: Style): Style {
  return { ...style, fill: SHADED.fill };
}

function isDayOfRest({ settings }: Problem, day: Day): boolean {
  return isWeekend(day) || settings.holidays.includes(day);
}

function dateCell({ settings }: Problem, day: Day | undefined): SheetCell {
  if (day === undefined) return cell(null, { ...DATE, fill: undefined });
  const { date } = calendarDate(day);
  if (settings.holidays.includes(day)) return cell(`${date}  ${HOLIDAY_MARK} Holiday`, HOLIDAY_DATE);
  return isWeekend(day) ? cell(`${date}  Weekend`, WEEKEND_DATE) : cell(date, DATE);
}
