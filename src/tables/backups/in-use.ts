import type { FoundTable, FoundTables } from "../find-tables";
import { keyOf, textOf } from "../text";
import { BACKUP_TABLES } from "./schema";

/**
 * Many a chief has a sheet of notes called Duties or Absences. So the three tables count only where one of them is
 * beyond doubt: an Excel table of that name, or a sheet of that name with the standard headers.
 */
export function withoutNotes(found: FoundTables): FoundTables {
  if (BACKUP_TABLES.some(({ name, columns }) => isBeyondDoubt(found[name], columns[0].name))) return found;
  const tables = { ...found };
  for (const { name } of BACKUP_TABLES) delete tables[name];
  return tables;
}

function isBeyondDoubt(table: FoundTable | undefined, firstColumn: string): boolean {
  if (!table) return false;
  const isNamed = (text = ""): boolean => keyOf(text) === keyOf(table.name);
  const has = (column: string): boolean => table.headers.some((header) => keyOf(textOf(header)) === keyOf(column));
  return (
    isNamed(table.excel?.name) || (isNamed(table.sheet.name) && has(firstColumn) && ["When", "Min", "Max"].some(has))
  );
}
