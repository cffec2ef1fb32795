import type { Review } from "../planning/outcome";
import { clockTime, isWeekend } from "../problem/calendar";
import type { Violation } from "../problem/findings";
import type { Problem } from "../problem/problem";
import { OFF } from "../problem/schedule";
import { range } from "../problem/selection";
import { isDaily } from "../problem/words";
import type { Sheet, SheetCell, Style } from "../sheet/sheet";
import { rotationStyles } from "./colors";
import { addResidentRows, nameWidth } from "./groups";
import { cell, Layout, repeated, stickyHeader } from "./layout";
import { widthFor } from "./measure";
import { addPeriodHeader, datedTitle, periodWidth } from "./period-header";
import { ABSENT, ALARM, BROKEN, CELL, HOLIDAY_MARK, SHADED, VERDICT } from "./theme";

const BREACHES_LISTED = 10;

/** Marks are styles only, because the cells' values are read back as the schedule. */
export function scheduleSheet(problem: Problem, review: Review, verdict: string): Sheet {
  const periods = range(0, problem.periods.length);
  const breaches = review.assessment.violations.filter(({ hard }) => hard);
  const layout = new Layout([nameWidth(problem), ...repeated(periods.length, columnWidth(problem))]);
  layout.title(datedTitle("Schedule", problem));
  layout.line(verdict, review.assessment.valid ? VERDICT : ALARM);
  addPeriodHeader(layout, problem, "Resident", periods);
  const headerRows = layout.rowCount;
  const cellAt = gridCells(problem, review, breaches);
  addResidentRows(layout, problem, range(0, problem.residents.length), (resident) =>
    periods.map((period) => cellAt(resident, period)),
  );
  addLegend(layout, problem, breaches);
  return { ...layout.sheet("Schedule", stickyHeader(headerRows)), keepPrevious: true };
}

/** Long names wrap between their words, sooner where there are many columns to fit on the page. */
function columnWidth(problem: Problem): number {
  const names = problem.rotations.map(({ name }) => name);
  const words = names.flatMap((name) => name.split(" "));
  const least = widthFor(words, CELL, periodWidth(problem), 20);
  return widthFor(names, CELL, least, Math.max(least, problem.periods.length > 14 ? 11 : 16));
}

function gridCells(
  problem: Problem,
  { schedule }: Review,
  breaches: readonly Violation[],
): (resident: number, period: number) => SheetCell {
  const { rotations, residents } = problem;
  const filled = rotationStyles(rotations).map((style, at) => cell(rotations[at].name, { ...style, wrap: true }));
  const empty = emptyStyles(problem);
  const broken = residents.map(() => new Set<number>());
  for (const { cells } of breaches) for (const { resident, period } of cells) broken[resident].add(period);
  const marked: Style = { ...BROKEN, wrap: true };
  return (resident, period) => {
    const rotation = schedule[resident][period];
    if (broken[resident].has(period)) return cell(rotation === OFF ? null : rotations[rotation].name, marked);
    if (rotation !== OFF) return filled[rotation];
    const { start, end } = residents[resident];
    return cell(null, period < start || period >= end ? ABSENT : empty[period]);
  };
}

function emptyStyles({ periods, settings }: Problem): Style[] {
  const daily = isDaily(periods);
  return periods.map(({ start = 0 }) =>
    daily && (isWeekend(start) || settings.holidays.includes(start)) ? SHADED : CELL,
  );
}

function addLegend(layout: Layout, problem: Problem, breaches: readonly Violation[]): void {
  layout.gap();
  if (breaches.length > 0) {
    layout.line("Boxed red cells take part in a broken rule. The Summary lists every one.", ALARM);
    for (const { message } of breaches.slice(0, BREACHES_LISTED)) layout.line(message, VERDICT);
  }
  const { rotations, residents, periods, settings } = problem;
  const notes = rotations.flatMap(({ name, from, minutes }) =>
    from !== undefined && minutes ? `${name} ${clockTime(from)}–${clockTime(from + minutes)}` : [],
  );
  if (isDaily(periods) && periods.some(({ start = 0 }) => settings.holidays.includes(start))) {
    notes.push(`${HOLIDAY_MARK} holiday`);
  }
  if (residents.some(({ start, end }) => start > 0 || end < periods.length)) notes.push("Dark grey: not here");
  if (notes.length > 0) layout.line(notes.join("  ·  "));
}
