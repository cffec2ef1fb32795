import { isErrorValue, type SheetCells } from "../sheet/cells";
import { canonical } from "../sheet/mark";
import type { Sheet, Style } from "../sheet/sheet";
import type { FileSheet } from "../xlsx/write";

const PLAIN_WIDTH = 16;

/** Only values are read from a file, so the copy borrows its looks from a sheet like it, where there is one. */
export function copyOf({ name, values, merges, mark }: SheetCells, model?: Sheet): FileSheet {
  const styles = stylesByValue(model);
  const columns = values.reduce((most, cells) => Math.max(most, cells.length), 0);
  const rows = values.map((cells, row) =>
    Array.from({ length: Math.max(cells.length, model?.rows[row]?.length ?? 0) }, (_, column) => {
      const value = cells[column] ?? null;
      const twin = model?.rows[row]?.[column];
      const key = canonical(value);
      const borrowed = twin && canonical(twin.value) === key ? twin.style : styles.get(key);
      return { value: isErrorValue(value) ? value.error : value, style: borrowed };
    }),
  );
  const widths = Array.from({ length: columns }, (_, column) => model?.widths[column] ?? PLAIN_WIDTH);
  const print = { landscape: true };
  return { name, role: "result", mark, rows, widths, merges, print, frozen: model?.frozen };
}

/** Of text alone, because a number's style may be a date's. */
function stylesByValue(model?: Sheet): Map<string, Style | undefined> {
  const cells = (model?.rows ?? []).flat().flatMap((cell) => (typeof cell?.value === "string" ? cell : []));
  return new Map(cells.reverse().map(({ value, style }) => [canonical(value), style]));
}
