import { parseArea } from "../../sheet/address";
import type { CellValue, WorkbookCells } from "../../sheet/cells";
import type { SetCell } from "../../sheet/edits";
import { sheetNamed } from "../../sheet/names";
import type { CellEdit } from "./explanation";

export function cellEdits(edits: readonly CellEdit[]): SetCell[] {
  return edits.map(({ sheet, cell, value }) => {
    const { row, column } = parseArea(cell);
    return { kind: "set cell", sheet, row, column, value };
  });
}

export function valueAt({ sheets }: WorkbookCells, { sheet, cell }: CellEdit): CellValue {
  const { row, column } = parseArea(cell);
  return sheetNamed(sheets, sheet)?.values[row]?.[column] ?? null;
}
