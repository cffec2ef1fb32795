import type { Problem } from "../problem/problem";
import { range } from "../problem/selection";
import type { SheetCell } from "../sheet/sheet";
import { cell, type Layout } from "./layout";
import { widthFor } from "./measure";
import { TEXT } from "./theme";

/** The most columns of names or tallies that print legibly across a page. */
const BAND = 14;

/** In order of first appearance. */
export function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export function chunks<Item>(items: readonly Item[], size: number): Item[][] {
  return range(0, Math.ceil(items.length / size)).map((at) => items.slice(at * size, (at + 1) * size));
}

/** Columns cut into even bands, to be stacked down the sheet. */
export function bands<Item>(items: readonly Item[]): Item[][] {
  return items.length > 0 ? chunks(items, Math.ceil(items.length / Math.ceil(items.length / BAND))) : [];
}

export function nameWidth({ residents }: Problem, least = 14): number {
  return widthFor(
    residents.map(({ name }) => name),
    TEXT,
    least,
    32,
  );
}

/** Those without a level come first. */
export function byLevel(problem: Problem, residents: readonly number[]): [string, number[]][] {
  const levels = [...groupBy(residents, (resident) => problem.residents[resident].level)];
  return levels.sort(([one], [other]) => Number(one !== "") - Number(other !== ""));
}

/** A row for each resident, under a divider for each level. */
export function addResidentRows(
  layout: Layout,
  problem: Problem,
  residents: readonly number[],
  cellsOf: (resident: number) => readonly SheetCell[],
): void {
  for (const [level, members] of byLevel(problem, residents)) {
    const rows = members.map((resident) => [cell(problem.residents[resident].name, TEXT), ...cellsOf(resident)]);
    if (level) layout.divider(level, rows[0].length);
    for (const row of rows) layout.row(row);
  }
}
