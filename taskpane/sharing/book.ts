import { editWorkbook } from "../../src/excel/edit";
import type { Edit } from "../../src/sheet/edits";
import { freshSnapshot, type Snapshot } from "../session/snapshot";

/** The workbook that is being shared: the one that is open in Excel, or one that was dropped on the page. */
export interface Book {
  read(): Promise<Snapshot>;
  edit(edits: readonly Edit[]): Promise<void>;
}

export const excelBook: Book = { read: freshSnapshot, edit: editWorkbook };
