import { closest } from "../planning/explain/closest";
import { explain } from "../planning/explain/explain";
import type { MethodName } from "../planning/methods";
import type { Review } from "../planning/outcome";
import { refusals } from "../planning/refusals";
import { solve } from "../planning/solve";
import { type Explained, solveWithReasons } from "../planning/solve-with-reasons";
import type { Problem } from "../problem/problem";
import { closestSheets } from "../report/closest-sheets";
import { EXPLAINING } from "../report/explanation";
import { headline, inventory, progressLine } from "../report/headline";
import { resultSheets } from "../report/result-sheets";
import { startNodeWorker } from "../worker/node";
import { writeWorkbook } from "../xlsx/write";
import { closestLines, explanationLines } from "./explanation";
import { outcomeFields, reviewFields } from "./fields";
import { type Input, loadInput } from "./input";
import { checkOutput, pathBeside, saveResult } from "./output";
import { solvedWorkbook } from "./output-sheets";
import { startProgress } from "./progress";
import { InvalidInput, type Reply } from "./reply";

interface SolveOptions {
  readonly output?: string;
  readonly timeLimit?: number;
  readonly seed?: number;
  readonly method: MethodName;
  readonly closest?: boolean;
  readonly json?: boolean;
}

interface Searched extends Explained {
  /** The closest schedule, where there is no valid one and it was asked for. */
  readonly nearest?: Review;
}

/** However long the reading took, the search gets this much of its time limit. */
const LEAST_SECONDS = 1;

export async function solveCommand(path: string, options: SolveOptions): Promise<Reply> {
  const input = await loadInput(path);
  const refused = refusals(input.problem, options.method);
  if (refused.length > 0) throw new InvalidInput([...refused, ...input.warnings]);
  const writes = options.output !== undefined || !options.json;
  // Asked again after the search, during which another run may have taken the name.
  const output = (): string => options.output ?? pathBeside(path, "solved");
  if (writes) checkOutput(output(), path);
  const { settings } = input.problem;
  const { timeLimit = settings.timeLimit, seed = settings.seed } = options;
  const problem = { ...input.problem, settings: { ...settings, timeLimit, seed } };
  const explained = await search({ ...input, problem }, options, writes);
  const { outcome, nearest } = explained;
  const explanation = outcome.status === "infeasible" ? outcome.explanation : undefined;
  const reply: Reply = {
    status: outcome.status,
    problems: input.warnings,
    lines: [headline(problem, outcome), ...explanationLines(explanation), ...closestLines(nearest)],
    fields: { ...outcomeFields(problem, outcome), closest: nearest && reviewFields(problem, nearest) },
  };
  return writes ? withSavedResult(reply, output(), { ...input, problem }, explained) : reply;
}

/** The reasons for denials go only into the workbook, so without one the search has all the time. */
async function search({ problem, cells }: Input, options: SolveOptions, withReasons: boolean): Promise<Searched> {
  const stop = new AbortController();
  // The handler stays to the end: under npm one Ctrl+C arrives twice, and the second must not cut the saving short.
  process.on("SIGINT", () => stop.abort());
  process.stderr.write(`Solving ${inventory(problem)}. Ctrl+C stops and keeps the best so far.\n`);
  const progress = startProgress(process.stderr);
  const run: typeof solveWithReasons = withReasons
    ? solveWithReasons
    : async (timed, options) => ({ outcome: await solve(timed, options) });
  try {
    const timed = withTimeLeft(problem);
    const deadline = Date.now() + 1000 * timed.settings.timeLimit;
    const running = { startWorker: startNodeWorker, signal: stop.signal };
    const found = await run(timed, {
      ...running,
      method: options.method,
      onProgress: (news) => progress.show(progressLine(problem, news)),
    });
    if (found.outcome.status !== "infeasible") return found;
    progress.show(EXPLAINING);
    const explanation = await explain(problem, cells, running, deadline);
    const nearest = options.closest ? await closest(problem, explanation, running, deadline) : undefined;
    return { outcome: { status: "infeasible", explanation }, nearest };
  } finally {
    progress.end();
  }
}

/** The time limit counts from the start of the command. */
function withTimeLeft(problem: Problem): Problem {
  const { timeLimit } = problem.settings;
  const left = Math.max(timeLimit - process.uptime(), Math.min(timeLimit, LEAST_SECONDS));
  return { ...problem, settings: { ...problem.settings, timeLimit: left } };
}

async function withSavedResult(
  reply: Reply,
  output: string,
  input: Input,
  { outcome, denials, nearest }: Searched,
): Promise<Reply> {
  const { sheets, warnings } = solvedWorkbook(
    input.cells,
    nearest && outcome.status === "infeasible" && outcome.explanation
      ? closestSheets(input.problem, outcome.explanation, nearest, input.warnings)
      : resultSheets(input.problem, outcome, input.warnings, denials),
  );
  const { path, trouble } = await saveResult(output, await writeWorkbook(sheets));
  const problems = [...reply.problems, ...warnings];
  const saved = { lines: [...(reply.lines ?? []), `Open ${path}`], fields: { output: path, ...reply.fields } };
  if (!trouble) return { ...saved, status: reply.status, problems };
  return { ...saved, status: "error", problems: [...problems, { severity: "error", message: trouble }] };
}
