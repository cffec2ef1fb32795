import { scheduleOf } from "../model/grid";
import type { Grid } from "../model/model";
import { priceStep, roundUp } from "../model/price-step";
import { encode } from "../rules/encode";
import { branchAndCut } from "../solver/mip/branch-and-cut";
import { formulate } from "../solver/mip/formulate";
import type { MethodName } from "./methods";
import type { RunMethod } from "./paper-method";

const mip: RunMethod = async ({ problem, deadline, highs, offer, prove }) => {
  const model = encode(problem);
  const step = priceStep(model);
  const onSolution = (grid: Grid): void => offer(scheduleOf(grid, model.residents, model.periods));
  const onBound = (bound: number): void => prove(bound < Infinity ? roundUp(bound, step) : 0);
  const { seed } = problem.settings;
  const { grid, bound } = branchAndCut(await highs(), formulate(model), { deadline, seed, step, onSolution, onBound });
  if (grid) onSolution(grid);
  prove(roundUp(bound, step));
};

export const METHOD_RUNS: Readonly<Record<Exclude<MethodName, "auto">, RunMethod>> = { mip };
