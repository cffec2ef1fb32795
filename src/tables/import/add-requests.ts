import { range } from "../../problem/selection";
import type { WorkbookCells } from "../../sheet/cells";
import { applyEdits, type Edit } from "../../sheet/edits";
import { looseKey } from "../directory";
import { findTables, type FoundTable, valueIn } from "../find-tables";
import { inputSheets } from "../input-sheets";
import type { InputRow } from "../input-tables";
import { isBlank, textOf } from "../text";

const WISH = ["Resident", "Request", "When"];

export interface Additions<Row> {
  /** None of them changes a cell that is filled. */
  readonly edits: readonly Edit[];
  readonly added: readonly Row[];
  /** Those that the table, or an earlier one of the rows, has already. */
  readonly repeated: readonly Row[];
}

/**
 * Puts the rows, whose keys are the standard names of the columns, below the last one of Requests, so that no request
 * changes its number. The table and its columns are added where they are missing.
 */
export function addRequests<Row extends InputRow>(cells: WorkbookCells, rows: readonly Row[]): Additions<Row> {
  const table = findTables(cells).Requests;
  const known = new Set(table?.rows.map((row) => wishKey(WISH.map((column) => textOf(valueIn(table, row, column))))));
  const [added, repeated]: Row[][] = [[], []];
  for (const row of rows) {
    const key = wishKey(WISH.map((column) => textOf(row[column])));
    (known.has(key) ? repeated : added).push(row);
    known.add(key);
  }
  if (added.length === 0) return { edits: [], added, repeated };
  if (!table) return { edits: [{ kind: "add sheet", sheet: inputSheets({ Requests: added })[0] }], added, repeated };
  const widening = newColumns(table, added);
  const wider = findTables(applyEdits(cells, widening)).Requests ?? table;
  return { edits: [...widening, appending(wider, numbered(wider, added))], added, repeated };
}

function wishKey(texts: readonly string[]): string {
  return texts.map(looseKey).join("\n");
}

function columnOf({ positions, headers }: FoundTable, name: string): number {
  return positions.get(name) ?? headers.indexOf(name);
}

function newColumns(table: FoundTable, rows: readonly InputRow[]): Edit[] {
  const { sheet, body, excel } = table;
  const used = new Set(rows.flatMap((row) => Object.keys(row).filter((name) => !isBlank(row[name]))));
  // Notes without a header may lie beside plain cells, and must not come under a new one.
  const free = sheet.values.slice(body.row - 1).reduce((widest, cells) => Math.max(widest, cells.length), 0);
  return [...used]
    .filter((name) => columnOf(table, name) < 0)
    .map((header, index) =>
      excel
        ? { kind: "add column", sheet: sheet.name, table: excel.name, header }
        : { kind: "set cell", sheet: sheet.name, row: body.row - 1, column: free + index, value: header },
    );
}

/** Where numbers are typed, a row's place could be the number of another. */
function numbered(table: FoundTable, rows: readonly InputRow[]): readonly InputRow[] {
  const typed = table.rows.map((row) => Number(textOf(valueIn(table, row, "#")))).filter((number) => number > 0);
  if (typed.length === 0) return rows;
  const last = typed.reduce((most, number) => Math.max(most, number), table.rows.length);
  return rows.map((row, index) => ({ ...row, "#": last + index + 1 }));
}

function appending(table: FoundTable, rows: readonly InputRow[]): Edit {
  const { sheet, body, excel, headers } = table;
  const filled = (table.rows.at(-1)?.source.row ?? body.row) - body.row;
  const added = rows.map((row) => {
    const placed = new Map(Object.entries(row).map(([name, value]) => [columnOf(table, name), value]));
    return headers.map((_, position) => placed.get(position));
  });
  // Below plain cells there may be a totals row, which moves down.
  const kept = excel ? body : { ...body, rows: filled };
  const untouched = (length: number): [][] => range(0, Math.max(0, length)).map(() => []);
  return {
    kind: "replace rows",
    sheet: sheet.name,
    body: kept,
    rows: [...untouched(filled), ...added, ...untouched(kept.rows - filled - added.length)],
  };
}
