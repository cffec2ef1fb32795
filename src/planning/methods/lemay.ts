import { encode } from "../../rules/encode";
import { byTemplates } from "../../solver/days/template-columns";
import type { Spelling } from "../../solver/mip/formulate";
import { type PieceSource, stintPieces } from "../../solver/mip/grid-columns";
import { activityIntervals, type Intervals, patternIntervals } from "../../solver/papers/lemay/intervals";
import { patternPieces } from "../../solver/papers/lemay/patterns";
import { byActivities, byPatterns, byServices } from "../../solver/papers/lemay/spellings";
import type { MethodRun, RunMethod } from "./method-run";
import { solveExactly } from "./exact";

export const service: RunMethod = (run) => solveExactly(run, encode(run.problem), byServices);

export const pattern: RunMethod = (run) => solveWithPatterns(run, patternIntervals(run.problem), byPatterns);

export const simpleActivity: RunMethod = (run) => {
  const model = encode(run.problem);
  return solveExactly(run, model, byActivities(stintPieces(model)));
};

export const complexActivity: RunMethod = (run) => solveWithPatterns(run, activityIntervals(run.problem), byActivities);

export const templates: RunMethod = (run) => solveExactly(run, encode(run.problem), byTemplates);

function solveWithPatterns(
  run: MethodRun,
  intervals: Intervals,
  spell: (patterns: PieceSource) => Spelling,
): Promise<void> {
  const { problem } = run;
  const model = encode({ ...problem, rules: problem.rules.filter((rule) => !intervals.absorbed.includes(rule)) });
  return solveExactly(run, model, spell(patternPieces(problem, model, intervals)));
}
