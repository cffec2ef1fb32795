import type { Fault } from "../problem/source";
import type { WorkbookCells } from "../sheet/cells";
import { applyEdits } from "../sheet/edits";
import { carryInputs } from "../tables/input-sheets";
import type { Plan } from "../tables/next-month/change";
import { writeWorkbook } from "../xlsx/write";
import { createFile } from "./output";
import { leftBehind } from "./output-sheets";

/** Writes the changed tables as a new workbook, and warns of the sheets that it lacks. */
export async function writePlanned(cells: WorkbookCells, { edits }: Plan, output: string): Promise<Fault[]> {
  const sheets = carryInputs(applyEdits(cells, edits));
  await createFile(output, await writeWorkbook(sheets));
  const left = cells.sheets.filter(({ name, mark }) => !mark && !sheets.some((sheet) => sheet.name === name));
  return left.map((sheet) => leftBehind(sheet.name));
}
