import { readFile, stat } from "node:fs/promises";
import type { Fault } from "../problem/source";
import { applyEdits } from "../sheet/edits";
import { readProblem } from "../tables/read-problem";
import { mergeReplies } from "../tables/replies/merge";
import type { ReturnedFile } from "../tables/replies/read-reply";
import { readWorkbook } from "../xlsx/read";
import { savedTime } from "../xlsx/saved-time";
import { checkFileSize } from "../xlsx/unreadable";
import { writeWorkbook } from "../xlsx/write";
import { fileTrouble } from "./file-trouble";
import { loadInput, readArgument } from "./input";
import { createFile, pathBeside } from "./output";
import { solvedWorkbook } from "./output-sheets";
import { InvalidInput, type Reply } from "./reply";

export async function mergeCommand(
  path: string,
  paths: readonly string[],
  options: { readonly output?: string },
): Promise<Reply> {
  const { cells, problem } = await loadInput(path);
  const files: ReturnedFile[] = [];
  for (const name of paths) files.push(await returnedFile(name));
  const { edits, sentences, refusals, kept } = readArgument(() => mergeReplies(cells, problem, files));
  const refused = (severity: Fault["severity"]): Fault[] => refusals.map((message) => ({ severity, message }));
  if (refusals.length === files.length) throw new InvalidInput(refused("error"));
  const merged = applyEdits(cells, edits);
  const { sheets, warnings } = solvedWorkbook(merged, []);
  const output = options.output ?? pathBeside(path, "merged");
  await createFile(output, await writeWorkbook(sheets));
  // A resident's slip is for the chief to mend in the new workbook. The merge itself went through.
  const slips = readProblem(merged).faults.map((fault): Fault => ({ ...fault, severity: "warning" }));
  return {
    status: "done",
    problems: [...refused("warning"), ...kept, ...slips, ...warnings],
    lines: [...sentences, `Open ${output}`],
  };
}

async function returnedFile(name: string): Promise<ReturnedFile> {
  try {
    const { size, mtimeMs } = await stat(name);
    checkFileSize(size);
    const bytes = await readFile(name);
    return { name, cells: await readWorkbook(bytes), saved: savedTime(bytes) ?? mtimeMs };
  } catch (error) {
    return { name, trouble: fileTrouble(error) };
  }
}
