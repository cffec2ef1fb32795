import { ModelBuilder } from "../model/builder";
import type { Model } from "../model/model";
import type { Problem } from "../problem/problem";
import { PARTS } from "./core/parts";
import { ruleKind } from "./kinds";

/** `addMore` states conditions that no row of the tables can. */
export function encode(problem: Problem, addMore?: (model: ModelBuilder) => void): Model {
  const model = new ModelBuilder(problem);
  for (const part of PARTS) part.encode(problem, model);
  for (const rule of problem.rules) ruleKind(rule.kind).encode(rule, problem, model);
  addMore?.(model);
  return model.finish();
}
