import { type Cell, Workbook, type Worksheet } from "exceljs";
import { type CellValue, SERIAL_OF_DAY_ZERO, type WorkbookCells } from "../sheet/cells";
import { formatKind } from "../sheet/number-format";
import { openArchive } from "./archive";
import { readOutline } from "./outline";
import { DAYS_FROM_1900_TO_1904, MILLISECONDS_PER_DAY, strippedWorkbook } from "./strip";
import { damaged, UnreadableFile } from "./unreadable";

/** Reads an .xlsx or .xlsm file. Anything else rejects with an `UnreadableFile`. */
export async function readWorkbook(bytes: Uint8Array): Promise<WorkbookCells> {
  try {
    const outline = readOutline(openArchive(bytes));
    const workbook = await new Workbook().xlsx.load(strippedWorkbook(outline).slice().buffer);
    const sheets = outline.sheets.map(({ name, tables, merges, mark }, index) => {
      const values = sheetValues(workbook.worksheets[index], outline.date1904);
      return { name, values, tables, merges, ...(mark && { mark }) };
    });
    return { sheets };
  } catch (error) {
    throw error instanceof UnreadableFile ? error : damaged(error);
  }
}

function sheetValues(worksheet: Worksheet, date1904: boolean): CellValue[][] {
  const rows: CellValue[][] = [];
  worksheet.eachRow((row, rowNumber) => {
    const values: CellValue[] = [];
    row.eachCell((cell, columnNumber) => {
      const value = cellValue(cell, date1904);
      if (value !== null && value !== "") values[columnNumber - 1] = value;
    });
    if (values.length > 0) rows[rowNumber - 1] = Array.from(values, (value) => value ?? null);
  });
  return Array.from(rows, (row) => row ?? []);
}

function cellValue({ value, numFmt = "" }: Cell, date1904: boolean): CellValue {
  if (value === null || value === undefined) return null;
  if (typeof value === "number") return numberValue(value, numFmt, date1904);
  if (typeof value !== "object") return value;
  if (value instanceof Date) {
    const milliseconds = value.getTime() + SERIAL_OF_DAY_ZERO * MILLISECONDS_PER_DAY;
    return numberValue(milliseconds / MILLISECONDS_PER_DAY, numFmt, date1904);
  }
  if ("richText" in value) return value.richText.map(({ text }) => text ?? "").join("");
  return "error" in value ? { error: value.error } : null;
}

/** exceljs takes `0_s` for a time and `[h]` for a number, so the format is judged again here. */
function numberValue(number: number, format: string, date1904: boolean): CellValue {
  if (!Number.isFinite(number)) return { error: "#NUM!" };
  const kind = formatKind(format);
  if (kind === "other") return number;
  const isTimeAlone = number < 1 || (kind === "time" && number < DAYS_FROM_1900_TO_1904);
  return { serial: date1904 && !isTimeAlone ? number + DAYS_FROM_1900_TO_1904 : number };
}
