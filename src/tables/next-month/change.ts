import type { Sharing } from "../../problem/findings";
import type { Problem } from "../../problem/problem";
import type { Schedule } from "../../problem/schedule";
import type { CellValue, WorkbookCells } from "../../sheet/cells";
import { applyEdits, type Edit, type SetCell } from "../../sheet/edits";
import { sheetNamed } from "../../sheet/names";
import { findTables, type FoundTable } from "../find-tables";
import { replaceRows } from "../input-rows";
import { inputSheets } from "../input-sheets";
import type { InputRow } from "../input-tables";
import type { TableName } from "../schema";
import type { Selectors } from "../scope";
import type { Span } from "./span";

/** The finished month, and the dates that follow it. */
export interface Roll {
  readonly problem: Problem;
  readonly schedule: Schedule;
  readonly fairness: readonly Sharing[];
  readonly finished: Span;
  readonly coming: Span;
  /** They read cells as the finished month did. */
  readonly selectors: Selectors;
  /** True for a When that picks nothing after the finished month. */
  readonly isPast: (when: CellValue) => boolean;
}

export interface Change {
  readonly edits: readonly Edit[];
  readonly sentences: readonly string[];
  /** The sheets on which something of the user's is replaced, and of which a copy must be kept. */
  readonly overwrites?: readonly string[];
}

/** Changes to the user's tables, which wait for their consent. */
export interface Plan {
  /** "January 2028", or "29 Nov to 26 Dec". */
  readonly name: string;
  /** To be made in order. */
  readonly edits: readonly Edit[];
  /** What the edits will do, for the chief to read first. */
  readonly sentences: readonly string[];
}

export interface PlanOptions {
  /** Keep what changes on copied sheets. A new file needs none, since the old one keeps it. */
  readonly copies: boolean;
}

export type Step<Facts = Roll> = (cells: WorkbookCells, facts: Facts) => Change;

/** Each step sees the workbook as those before it left it. `keep` copies the sheets that they overwrite, first of all. */
export function planned<Facts>(
  cells: WorkbookCells,
  steps: readonly Step<Facts>[],
  facts: Facts,
  keep: (overwritten: readonly string[]) => Change,
): Omit<Plan, "name"> {
  const changes: Change[] = [];
  let changed = cells;
  for (const step of steps) {
    const change = step(changed, facts);
    changes.push(change);
    changed = applyEdits(changed, change.edits);
  }
  const overwritten = changes.flatMap((change) => change.overwrites ?? []);
  const kept = keep(overwritten.filter((name) => sheetNamed(cells.sheets, name)));
  return {
    edits: [kept, ...changes].flatMap((change) => change.edits),
    sentences: [...changes, kept].flatMap((change) => change.sentences),
  };
}

export const NO_CHANGE: Change = { edits: [], sentences: [] };

/** `row` is the number that Excel shows, and `position` counts among the table's headers. */
export function setCell(table: FoundTable, row: number, position: number, value: SetCell["value"]): SetCell {
  return { kind: "set cell", sheet: table.sheet.name, row: row - 1, column: table.body.column + position, value };
}

/** Puts these rows in place of the table's own. A table that the workbook lacks gets a new sheet. */
export function withRows(cells: WorkbookCells, name: TableName, rows: readonly InputRow[], sentence: string): Change {
  const table = findTables(cells)[name];
  if (!table) return { edits: [{ kind: "add sheet", sheet: inputSheets({ [name]: rows })[0] }], sentences: [sentence] };
  return {
    edits: replaceRows(cells, table, rows),
    sentences: [sentence],
    overwrites: table.rows.length > 0 ? [table.sheet.name] : [],
  };
}
