import type { Review } from "../../planning/outcome";
import type { Problem } from "../../problem/problem";
import { OFF, type Schedule } from "../../problem/schedule";
import { range } from "../../problem/selection";
import type { Sheet, SheetCell, Style } from "../../sheet/sheet";
import { rotationStyles } from "../colors";
import { nameWidth } from "../groups";
import { cell, Layout, repeated } from "../layout";
import { unevenness } from "../measures";
import { addPeriodHeader, datedTitle } from "../period-header";
import { columnWidth } from "../schedule-sheet";
import { BEST, CELL, FIGURE, GAVE_WAY, HEADER, HEADER_LEFT, RULE, SHADED, TEXT, VERDICT } from "../theme";
import { cellsDiffering } from "./words";

/** `readOptions` finds the sheet and its rows by these. */
const ALTERNATIVES = "Alternatives";
const OPTION = "Option";

const LEAST_COLUMNS = 10;
const SAME: Style = { ...CELL, color: "#8A919C", wrap: true };

interface Measure {
  readonly title: string;
  /** Lower is better, and the best is marked. */
  readonly isRanked?: boolean;
  readonly of: (option: Review) => number;
}

/** Each option's measures side by side, and then its whole grid, from which it can be taken later. */
export function alternativesSheet(
  problem: Problem,
  options: readonly Review[],
  verdict: string,
  present?: Schedule,
): Sheet {
  const periods = range(0, problem.periods.length);
  const widths = repeated(Math.max(LEAST_COLUMNS, periods.length), Math.max(9, columnWidth(problem)));
  const layout = new Layout([nameWidth(problem, 38), 9, ...widths]);
  const wide = Math.min(widths.length + 2, LEAST_COLUMNS + 2);
  layout.title(datedTitle(ALTERNATIVES, problem));
  layout.line(verdict, { ...VERDICT, bold: true }, wide);
  const taken = options.findIndex(({ schedule }) => present && cellsDiffering(schedule, present) === 0);
  const standing = taken < 0 ? "" : `Option ${taken + 1} was in the Schedule sheet when this was written. `;
  layout.line(
    `${standing}To take one, click it under Alternatives in the pane, or run chiefsolver alternatives --take.`,
    undefined,
    wide,
  );
  addMeasures(layout, problem, options);
  addDenials(layout, problem, options);
  layout.section("Where they differ");
  layout.line(
    "Each resident has a row for each option. Past option 1, only a cell that differs from it is coloured, or grey where it is empty.",
    undefined,
    wide,
  );
  addPeriodHeader(layout, problem, ["Resident", OPTION], periods);
  addGrids(layout, problem, options);
  return layout.sheet(ALTERNATIVES, { frozen: { rows: 0, columns: 2 }, fit: "never" });
}

function measuresOf(problem: Problem, options: readonly Review[]): Measure[] {
  const broken = (hard: boolean) => (option: Review) =>
    option.assessment.violations.filter((one) => one.hard === hard).length;
  const where: Measure[] = [
    { title: "Hard rules broken", of: broken(true) },
    { title: "Requests denied", of: ({ assessment }) => assessment.denied.length },
    { title: "Soft rules that gave way", of: broken(false) },
    { title: "Cost of preferences", of: ({ assessment }) => assessment.parts.preferences },
    { title: "Cost of paid work", of: ({ assessment }) => assessment.parts.work },
    ...options[0].fairness.map(({ title }, index) => ({
      title: `Unevenness: ${title}`,
      of: ({ fairness }: Review) => unevenness(fairness[index]?.shares ?? []),
    })),
  ];
  return [
    { title: "Penalty", isRanked: true, of: ({ assessment }) => assessment.penalty },
    ...where.filter(({ of }) => options.some(of)).map((measure) => ({ ...measure, isRanked: true })),
    ...options.slice(0, -1).map((earlier, index) => ({
      title: `Cells unlike option ${index + 1} (of ${problem.residents.length * problem.periods.length})`,
      of: ({ schedule }: Review) => cellsDiffering(earlier.schedule, schedule),
    })),
  ];
}

function addOptionHeader(layout: Layout, corner: string, options: readonly Review[]): void {
  layout.section();
  layout.row([cell(corner, HEADER_LEFT), ...options.map((_, index) => cell(`${OPTION} ${index + 1}`, HEADER))]);
}

function addMeasures(layout: Layout, problem: Problem, options: readonly Review[]): void {
  addOptionHeader(layout, "Lower is better; the best is green", options);
  for (const { title, of, isRanked } of measuresOf(problem, options)) {
    const figures = options.map((option) => Math.round(100 * of(option)) / 100);
    const best = isRanked && new Set(figures).size > 1 ? Math.min(...figures) : undefined;
    const styleOf = (value: number): Style => (value === best ? BEST : FIGURE);
    layout.row([cell(title, TEXT), ...figures.map((value) => cell(value, styleOf(value)))]);
  }
}

function addDenials(layout: Layout, { requests, residents }: Problem, options: readonly Review[]): void {
  const disputed = requests
    .map((request) => ({
      request,
      denials: options.map(({ assessment }) => assessment.denied.includes(request.number)),
    }))
    .filter(({ denials }) => new Set(denials).size > 1);
  if (disputed.length === 0) return;
  addOptionHeader(layout, "Requests that fare differently", options);
  for (const { request, denials } of disputed) {
    const { number, resident, rotation, when } = request;
    const wish = `${number}. ${residents[resident].name}: ${[rotation.label, when.label].filter(Boolean).join(", ")}`;
    layout.row([
      cell(wish, TEXT),
      ...denials.map((denied) => (denied ? cell("Denied", GAVE_WAY) : cell("Granted", FIGURE))),
    ]);
  }
}

function addGrids(layout: Layout, { residents, rotations }: Problem, options: readonly Review[]): void {
  const colors = rotationStyles(rotations);
  const cellOf = (rotation: number, isFirst: boolean, differs: boolean): SheetCell => {
    if (rotation === OFF) return cell(null, differs ? { ...SHADED, fill: "#C9CCD1" } : CELL);
    return cell(
      rotations[rotation].name,
      isFirst || differs ? { ...colors[rotation], wrap: true, bold: differs } : SAME,
    );
  };
  residents.forEach(({ name }, resident) => {
    const first = options[0].schedule[resident];
    options.forEach(({ schedule }, index) => {
      const cells = [
        cell(name, index === 0 ? { ...TEXT, bold: true } : { ...TEXT, color: SAME.color }),
        cell(index + 1, FIGURE),
        ...schedule[resident].map((rotation, period) => cellOf(rotation, index === 0, rotation !== first[period])),
      ];
      const edge: Style = index === 0 ? { top: RULE } : index === options.length - 1 ? { bottom: RULE } : {};
      layout.row(cells.map(({ value, style }) => cell(value, { ...style, ...edge })));
    });
  });
}
