import type { WorkbookCells } from "../../src/sheet/cells";
import { checkFileSize } from "../../src/xlsx/unreadable";
import type { FileSheet } from "../../src/xlsx/write";

export const WORKBOOK_FILES = ".xlsx,.xlsm";

function notLoaded(cause: unknown): never {
  throw new Error("The part of ChiefSolver that handles files could not be loaded. Check your connection.", { cause });
}

/** Rejects with a message for the chief. exceljs is large, so it is loaded only when a file is read or written. */
export async function readWorkbookFile(file: Blob): Promise<WorkbookCells> {
  checkFileSize(file.size);
  const { readWorkbook } = await import(/* webpackChunkName: "xlsx" */ "../../src/xlsx/read").catch(notLoaded);
  return readWorkbook(new Uint8Array(await file.arrayBuffer()));
}

export async function workbookBytes(sheets: readonly FileSheet[]): Promise<Uint8Array> {
  const { writeWorkbook } = await import(/* webpackChunkName: "xlsx" */ "../../src/xlsx/write").catch(notLoaded);
  return writeWorkbook(sheets);
}
