import type { Sharing } from "../../problem/findings";
import type { Problem } from "../../problem/problem";
import type { Schedule } from "../../problem/schedule";
import type { CellValue, WorkbookCells } from "../../sheet/cells";
import type { Edit, SetCell } from "../../sheet/edits";
import { findTables, type FoundTable } from "../find-tables";
import { inputSheets } from "../input-sheets";
import type { InputRow } from "../input-tables";
import type { TableName } from "../schema";
import type { Span } from "./span";

/** The finished month, and the dates that follow it. */
export interface Roll {
  readonly problem: Problem;
  readonly schedule: Schedule;
  readonly fairness: readonly Sharing[];
  readonly finished: Span;
  readonly coming: Span;
  /** True for a When that picks nothing after the finished month. */
  readonly isPast: (when: CellValue) => boolean;
}

export interface Change {
  readonly edits: readonly Edit[];
  readonly sentences: readonly string[];
  /** The sheets on which something of the user's is replaced, and of which a copy must be kept. */
  readonly overwrites?: readonly string[];
}

export type Step = (cells: WorkbookCells, roll: Roll) => Change;

export const NO_CHANGE: Change = { edits: [], sentences: [] };

/** `row` is the number that Excel shows, and `position` counts among the table's headers. */
export function setCell(table: FoundTable, row: number, position: number, value: SetCell["value"]): SetCell {
  return { kind: "set cell", sheet: table.sheet.name, row: row - 1, column: table.body.column + position, value };
}

/** Puts these rows in place of the table's own. A table that the workbook lacks gets a new sheet. */
export function withRows(cells: WorkbookCells, name: TableName, rows: readonly InputRow[], sentence: string): Change {
  const table = findTables(cells)[name];
  if (!table) return { edits: [{ kind: "add sheet", sheet: inputSheets({ [name]: rows })[0] }], sentences: [sentence] };
  const columns = new Map([...table.positions].map(([column, position]) => [position, column]));
  const values = rows.map((row) => table.headers.map((_, position) => row[columns.get(position) ?? ""] ?? null));
  return {
    edits: [{ kind: "replace rows", sheet: table.sheet.name, body: table.body, rows: values }],
    sentences: [sentence],
    overwrites: table.rows.length > 0 ? [table.sheet.name] : [],
  };
}
