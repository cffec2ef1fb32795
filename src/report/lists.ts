import { range } from "../problem/selection";

/** The most columns of names or tallies that print legibly across a page. */
const BAND = 14;

export function total(numbers: readonly number[]): number {
  return numbers.reduce((sum, number) => sum + number, 0);
}

export function chunks<Item>(items: readonly Item[], size: number): Item[][] {
  return range(0, Math.ceil(items.length / size)).map((at) => items.slice(at * size, (at + 1) * size));
}

/** Columns cut into even bands, to be stacked down the sheet. */
export function bands<Item>(items: readonly Item[]): Item[][] {
  return items.length > 0 ? chunks(items, Math.ceil(items.length / Math.ceil(items.length / BAND))) : [];
}

/** The first so many, and then an item that counts the rest. */
export function capped<Item>(items: readonly Item[], most: number, itemOf: (rest: string) => Item): readonly Item[] {
  return items.length > most ? [...items.slice(0, most), itemOf(`… and ${items.length - most} more.`)] : items;
}
