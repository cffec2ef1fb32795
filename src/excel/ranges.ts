import type { Area } from "../sheet/cells";

export function rangeOf(worksheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range {
  return worksheet.getRangeByIndexes(row, column, rows, columns);
}

/** What `areaOf` needs loaded. An address will not do, since whole rows and columns are written another way. */
export const AREA_PROPERTIES = "rowIndex,columnIndex,rowCount,columnCount";

export function areaOf(range: Excel.Range): Area {
  return { row: range.rowIndex, column: range.columnIndex, rows: range.rowCount, columns: range.columnCount };
}

/** Consecutive runs of items, each within the limit unless it is a single item. */
export function batchesOf<T>(items: readonly T[], sizeOf: (item: T) => number, limit: number): T[][] {
  const batches: T[][] = [];
  let room = -1;
  for (const item of items) {
    const size = sizeOf(item);
    if (size > room) {
      batches.push([]);
      room = limit;
    }
    batches[batches.length - 1].push(item);
    room -= size;
  }
  return batches;
}

/** Excel on the web takes 5 MB a request, and a character may be three bytes. */
const CHARACTERS_A_REQUEST = 1_000_000;

/** Sends a rectangular grid, some whole rows in each request. */
export async function sendGrid<T>(
  worksheet: Excel.Worksheet,
  corner: Pick<Area, "row" | "column">,
  grid: readonly T[][],
  put: (range: Excel.Range, rows: T[][]) => void,
): Promise<void> {
  if (!grid[0]?.length) return;
  let row = corner.row;
  for (const rows of batchesOf(grid, (cells) => JSON.stringify(cells).length, CHARACTERS_A_REQUEST)) {
    put(rangeOf(worksheet, { row, column: corner.column, rows: rows.length, columns: grid[0].length }), rows);
    await worksheet.context.sync();
    row += rows.length;
  }
}
