import { review } from "../planning/review";
import { isDaily } from "../problem/words";
import { applyEdits } from "../sheet/edits";
import { carryInputs } from "../tables/input-sheets";
import { nextMonth } from "../tables/next-month";
import { writeWorkbook } from "../xlsx/write";
import { loadSolved } from "./input";
import { createFile, pathBeside } from "./output";
import { leftBehind } from "./output-sheets";
import { InvalidInput, type Reply } from "./reply";

export async function nextMonthCommand(path: string, options: { readonly output?: string }): Promise<Reply> {
  const { cells, problem, schedule, warnings } = await loadSolved(path);
  if (!isDaily(problem.periods)) throw new InvalidInput("next-month is for schedules whose periods are dated days.");
  const { name, edits, sentences } = nextMonth(cells, problem, review(problem, schedule), { copies: false });
  const sheets = carryInputs(applyEdits(cells, edits));
  const output = options.output ?? pathBeside(path, "next");
  await createFile(output, await writeWorkbook(sheets));
  const left = cells.sheets.filter(({ name, mark }) => !mark && !sheets.some((sheet) => sheet.name === name));
  return {
    status: "done",
    problems: [...warnings, ...left.map((sheet) => leftBehind(sheet.name))],
    lines: [...sentences, `The finished month stays in ${path}`, `Open ${output} to enter the requests for ${name}.`],
  };
}
