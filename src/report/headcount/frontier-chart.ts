import type { Count } from "../../planning/headcount/counts";
import { range } from "../../problem/selection";
import type { Border, SheetCell, Style } from "../../sheet/sheet";
import { cell, type Layout, repeated } from "../layout";
import { FIGURE, HEADER, NAVY, NOTE, WHITE } from "../theme";
import { countWords } from "./words";

/** The chart is drawn in narrow cells, one for each resident up to this many. */
const MOST_CELLS = 60;
const LEAST_CELLS = 20;
const TICK = 5;
const CHART_WIDTH = 60;

const GAP: Border = { color: WHITE, weight: "medium" };
export const AXIS: Style = { ...NOTE, wrap: false, size: 9, align: "left", left: { color: "#D0D5DD", weight: "thin" } };
export const DARK: Style = { fill: NAVY, top: GAP, bottom: GAP };
export const LIGHT: Style = { fill: "#A9CCEE", top: GAP, bottom: GAP };

function scaleOf(counts: readonly Count[]): { readonly cells: number; readonly each: number } {
  const largest = Math.max(1, ...counts.map(({ found }, first) => (found < Infinity ? found + first : 0)));
  const each = Math.ceil(largest / MOST_CELLS);
  return { cells: Math.max(LEAST_CELLS, TICK * (Math.floor(largest / each / TICK) + 1)), each };
}

export function frontierWidths(counts: readonly Count[]): number[] {
  const { cells } = scaleOf(counts);
  return [11, 22, 9, 2, ...repeated(cells, Math.max(1.5, CHART_WIDTH / cells))];
}

/** The table, and beside each of its rows a bar: the second level dark, and the first stacked on it. */
export function addFrontier(layout: Layout, [first, second]: readonly string[], counts: readonly Count[]): void {
  const { cells, each } = scaleOf(counts);
  const across = (cellAt: (place: number) => SheetCell): SheetCell[] => [
    cell(null, {}),
    ...range(0, cells).map(cellAt),
  ];
  layout.section(`The fewest ${second} for each number of ${first}`);
  layout.line(`In the chart, the dark part of a bar is ${second} and the light part is ${first}.`);
  layout.row([
    ...[first, `Fewest ${second}`, "Together"].map((header) => cell(header, HEADER)),
    // As text, which may run on into the next cell where a number would show as ##.
    ...across((place) => (place % TICK === 0 ? cell(String(place * each), AXIS) : cell(null, {}))),
  ]);
  counts.forEach((count, number) => {
    const { found, atLeast } = count;
    const isKnown = found < Infinity;
    const [dark, whole] = (isKnown ? [found, found + number] : [0, 0]).map((heads) => Math.round(heads / each));
    const grid = (place: number): Style => (place % TICK === 0 ? { left: AXIS.left } : {});
    layout.row([
      cell(number, FIGURE),
      cell(isKnown && found === atLeast ? found : countWords(count), { ...FIGURE, bold: isKnown, wrap: true }),
      cell(isKnown ? found + number : null, FIGURE),
      ...across((place) => cell(null, place < dark ? DARK : place < whole ? LIGHT : grid(place))),
    ]);
  });
}
