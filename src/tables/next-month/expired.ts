import type { Problem } from "../../problem/problem";
import { range, type Selection } from "../../problem/selection";
import type { Source } from "../../problem/source";
import { cellOf } from "../../problem/source";
import { count, list } from "../../problem/words";
import type { WorkbookCells } from "../../sheet/cells";
import { applyEdits, type ReplaceRows } from "../../sheet/edits";
import { findTables, type FoundRow, type FoundTable, valueIn } from "../find-tables";
import { readProblem } from "../read-problem";
import { textOf } from "../text";
import { type Change, type Roll } from "./change";

const DATED_TABLES = ["Requests", "Demands", "Requirements", "Rules"] as const;
const DATE_COLUMNS = ["When", "From", "To"];

type RowTest = (table: FoundTable, row: FoundRow) => boolean;

/**
 * Empties the rows that belong to the finished month: those whose When can no longer be read, and those whose dates
 * picked out days then and pick out none now. The reader decides, so that a date means what it does in Solve.
 */
export function dropExpired(cells: WorkbookCells, { problem }: Roll): Change {
  const errors = readProblem(cells).faults.filter(({ severity }) => severity === "error");
  const isUnreadable: RowTest = (_, { source }) =>
    errors.some(
      ({ sheet, cell }) => sheet === source.sheet && DATE_COLUMNS.some((column) => cell === cellOf(source, column)),
    );
  const rolled = readProblem(applyEdits(cells, dropRows(cells, isUnreadable).edits)).problem;
  const [before, after] = [rowsInForce(problem), rolled && rowsInForce(rolled)];
  const isPast: RowTest = (table, row) =>
    DATE_COLUMNS.some((column) => /\d/.test(textOf(valueIn(table, row, column)))) &&
    before.has(keyOfRow(row.source)) &&
    after?.has(keyOfRow(row.source)) === false;
  return dropRows(cells, (table, row) => isUnreadable(table, row) || isPast(table, row));
}

/** What rolling could not mend is said now, and not left for the next Solve to find. */
export function remainingFaults(cells: WorkbookCells): Change {
  const errors = readProblem(cells).faults.filter(({ severity }) => severity === "error");
  return {
    edits: [],
    sentences: errors.map(({ sheet, cell, message }) => `Before you solve, mend ${sheet} ${cell ?? ""}: ${message}`),
  };
}

function keyOfRow({ sheet, row, columns }: Source): string {
  return JSON.stringify([sheet, row, columns]);
}

function rowsInForce({ requests, demands, requirements, rules }: Problem): Set<string> {
  const rows: readonly { when: Selection; source: Source }[] = [...requests, ...demands, ...requirements, ...rules];
  return new Set(rows.filter(({ when }) => when.members.length > 0).map(({ source }) => keyOfRow(source)));
}

function dropRows(cells: WorkbookCells, isExpired: RowTest): Change {
  const tables = findTables(cells);
  const drops = DATED_TABLES.flatMap((name) => {
    const table = tables[name];
    const rows = table?.rows.filter((row) => isExpired(table, row)).map(({ source }) => source.row) ?? [];
    return table && rows.length > 0 ? [{ table, rows }] : [];
  });
  return {
    edits: drops.map(({ table, rows }) => emptied(table, rows)),
    sentences: drops.map(({ table, rows }) =>
      table.name === "Requests"
        ? `Requests is cleared of ${count(rows.length, "request")} for the old dates.`
        : `${table.name} is cleared of ${count(rows.length, "row")} for the old dates (${list(rows.map(String))}).`,
    ),
    overwrites: drops.map(({ table }) => table.sheet.name),
  };
}

/** The other rows stay where they are, with their formulas, and so does a merged cell that one of them shares. */
function emptied({ sheet, body }: FoundTable, rowNumbers: readonly number[]): ReplaceRows {
  const gone = new Set(rowNumbers.map((number) => number - 1));
  const shared = sheet.merges.filter((merge) => range(merge.row, merge.row + merge.rows).some((row) => !gone.has(row)));
  const stays = (row: number, column: number): boolean =>
    !gone.has(row) ||
    shared.some(
      (merge) =>
        row >= merge.row &&
        row < merge.row + merge.rows &&
        column >= merge.column &&
        column < merge.column + merge.columns,
    );
  const rows = range(body.row, body.row + body.rows).map((row) =>
    range(body.column, body.column + body.columns).map((column) => (stays(row, column) ? undefined : null)),
  );
  return { kind: "replace rows", sheet: sheet.name, body, rows };
}
