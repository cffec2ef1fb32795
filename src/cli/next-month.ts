import { review } from "../planning/review";
import { isDaily } from "../problem/words";
import { nextMonth } from "../tables/next-month";
import { loadSolved } from "./input";
import { pathBeside } from "./output";
import { writePlanned } from "./plan";
import { InvalidInput, type Reply } from "./reply";

export async function nextMonthCommand(path: string, options: { readonly output?: string }): Promise<Reply> {
  const { cells, problem, schedule, warnings } = await loadSolved(path);
  if (!isDaily(problem.periods)) throw new InvalidInput("next-month is for schedules whose periods are dated days.");
  const plan = nextMonth(cells, problem, review(problem, schedule), { copies: false });
  const output = options.output ?? pathBeside(path, "next");
  return {
    status: "done",
    problems: [...warnings, ...(await writePlanned(cells, plan, output))],
    lines: [
      ...plan.sentences,
      `The finished month stays in ${path}`,
      `Open ${output} to enter the requests for ${plan.name}.`,
    ],
  };
}
