import { isoDate, spokenDate } from "../../problem/calendar";
import { list } from "../../problem/words";
import type { WorkbookCells } from "../../sheet/cells";
import type { ReplaceRows } from "../../sheet/edits";
import { findTables } from "../find-tables";
import { textOf } from "../text";
import { type Change, NO_CHANGE, type Roll, setCell } from "./change";
import { daysOf } from "./span";

export function rollPreferences(cells: WorkbookCells, { coming }: Roll): Change {
  const table = findTables(cells).Preferences;
  const dated = table?.headers.flatMap((header, position) => (/\d/.test(textOf(header)) ? [position] : [])) ?? [];
  if (!table || dated.length === 0) return NO_CHANGE;
  const days = daysOf({ ...coming, last: coming.last + dated.length * 7 });
  const headers = dated.map((position, index) => setCell(table, table.body.row, position, isoDate(days[index])));
  const blank = table.headers.map((_, position) => (dated.includes(position) ? null : undefined));
  const rows = Array.from({ length: table.body.rows }, () => blank);
  const cleared: ReplaceRows = { kind: "replace rows", sheet: table.sheet.name, body: table.body, rows };
  const missing = daysOf(coming).slice(dated.length).map(spokenDate);
  return {
    edits: [cleared, ...headers],
    sentences: [
      "Preferences gets the new dates, with empty cells to fill in.",
      ...(missing.length > 0 ? [`It has no column for ${list(missing)}: type the date beside its last header.`] : []),
    ],
    overwrites: [table.sheet.name],
  };
}
