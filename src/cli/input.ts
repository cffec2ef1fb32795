import { readFile, stat } from "node:fs/promises";
import type { Problem } from "../problem/problem";
import type { Schedule } from "../problem/schedule";
import type { Fault } from "../problem/source";
import type { WorkbookCells } from "../sheet/cells";
import { attempt, Unreadable } from "../tables/faults";
import { readProblem } from "../tables/read-problem";
import { readSchedule } from "../tables/read-schedule";
import { readWorkbook } from "../xlsx/read";
import { checkFileSize, UnreadableFile } from "../xlsx/unreadable";
import { fileTrouble } from "./file-trouble";
import { InvalidInput } from "./reply";

export interface Input {
  readonly cells: WorkbookCells;
  readonly problem: Problem;
  readonly warnings: readonly Fault[];
}

export async function loadInput(path: string): Promise<Input> {
  const cells = await loadCells(path);
  const { problem, faults } = readProblem(cells);
  if (!problem) throw new InvalidInput(faults);
  return { cells, problem, warnings: faults };
}

/** The input, with the schedule from its own Schedule sheet or from that of the file `from`. */
export async function loadSolved(path: string, from?: string): Promise<Input & { readonly schedule: Schedule }> {
  const input = await loadInput(path);
  const { schedule, faults } = readSchedule(from === undefined ? input.cells : await loadCells(from), input.problem);
  const warnings = [...input.warnings, ...faults];
  if (!schedule) throw new InvalidInput(warnings);
  return { ...input, schedule, warnings };
}

export async function loadCells(path: string): Promise<WorkbookCells> {
  try {
    checkFileSize((await stat(path)).size);
    return await readWorkbook(await readFile(path));
  } catch (error) {
    throw new InvalidInput(`${path}: ${error instanceof UnreadableFile ? error.message : fileTrouble(error)}`);
  }
}

/** An argument that names something in the workbook. */
export function readArgument<T>(read: () => T): T {
  const value = attempt(read);
  if (value instanceof Unreadable) throw new InvalidInput(value.message);
  return value;
}
