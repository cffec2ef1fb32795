import type { Problem, Request } from "../problem/problem";
import type { WorkbookCells } from "../sheet/cells";
import type { Edit } from "../sheet/edits";
import { findTables, type FoundTable } from "./find-tables";
import { isBlank } from "./text";

const HEADER = "Decision";
const WORDS = { grant: "Grant", deny: "Deny" } as const;

/** By request number. `undefined` empties the cell. */
export type NewDecisions = ReadonlyMap<number, Request["decision"]>;

/** Writes these decisions to the Requests table, which gains the column if it has none. Other cells stay as they are. */
export function decisionEdits(cells: WorkbookCells, problem: Problem, decisions: NewDecisions): Edit[] {
  const table = findTables(cells).Requests;
  const changed = problem.requests.filter(
    ({ number, decision }) => decisions.has(number) && decisions.get(number) !== decision,
  );
  if (!table || changed.length === 0) return [];
  const { column, edits } = decisionColumn(table);
  const rows = Array.from({ length: table.body.rows }, (): (string | null)[] => []);
  for (const { number, source } of changed) {
    const decision = decisions.get(number);
    rows[source.row - 1 - table.body.row] = [decision ? WORDS[decision] : null];
  }
  return [
    ...edits,
    { kind: "replace rows", sheet: table.sheet.name, body: { ...table.body, column, columns: 1 }, rows },
  ];
}

function decisionColumn({ sheet, body, excel, positions }: FoundTable): { column: number; edits: Edit[] } {
  const position = positions.get(HEADER);
  if (position !== undefined) return { column: body.column + position, edits: [] };
  let column = body.column + body.columns;
  if (excel) return { column, edits: [{ kind: "add column", sheet: sheet.name, table: excel.name, header: HEADER }] };
  // A column without a header may still hold the chief's notes.
  const rows = sheet.values.slice(body.row - 1, body.row + body.rows);
  while (rows.some((values) => !isBlank(values[column]))) column++;
  return { column, edits: [{ kind: "set cell", sheet: sheet.name, row: body.row - 1, column, value: HEADER }] };
}
