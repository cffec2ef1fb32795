import { list } from "../problem/words";
import { RotationReader } from "../tables/which-rotation";
import { fromYear } from "../tables/years/from-year";
import { readLeavers, usualLeavers } from "../tables/years/levels";
import { isYearOfBlocks, nextYear } from "../tables/years/next-year";
import { readYear, usualWorking } from "../tables/years/roster";
import { loadCells, loadSolved, readArgument } from "./input";
import { pathBeside } from "./output";
import { writePlanned } from "./plan";
import { InvalidInput, type Reply } from "./reply";

export async function nextYearCommand(
  path: string,
  options: { readonly output?: string; readonly leaving?: string },
): Promise<Reply> {
  const { cells, problem, schedule, warnings } = await loadSolved(path);
  if (!isYearOfBlocks(problem))
    throw new InvalidInput("next-year is for a year of weeks or blocks. For days, use next-month.");
  const leaving = readArgument(() => readLeavers(options.leaving ?? usualLeavers(cells, problem), problem));
  const plan = nextYear(cells, problem, schedule, leaving, { copies: false });
  const output = options.output ?? pathBeside(path, "next");
  return {
    status: "done",
    problems: [...warnings, ...(await writePlanned(cells, plan, output))],
    lines: [
      ...plan.sentences,
      `The finished year stays in ${path}`,
      `Open ${output} to enter the new names and requests.`,
    ],
  };
}

export async function fromYearCommand(
  path: string,
  yearPath: string,
  { output = pathBeside(path, "staffed"), rotations }: { readonly output?: string; readonly rotations?: string },
): Promise<Reply> {
  const [cells, yearCells] = [await loadCells(path), await loadCells(yearPath)];
  const year = readArgument(() => readYear(yearCells));
  const working = rotations
    ? readArgument(() => new RotationReader(year.problem.rotations).selection(rotations, () => {}).members)
    : usualWorking(year.problem);
  if (working.length === 0) {
    const names = list(
      year.problem.rotations.map(({ name }) => name),
      Infinity,
    );
    throw new InvalidInput(`Say with --rotations whose people work in this schedule. The block schedule has ${names}.`);
  }
  const plan = readArgument(() => fromYear(cells, { ...year, working }, { copies: false }));
  return {
    status: "done",
    problems: await writePlanned(cells, plan, output),
    lines: [...plan.sentences, `Wrote ${output}`],
  };
}
