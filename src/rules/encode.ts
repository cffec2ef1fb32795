import { ModelBuilder } from "../model/builder";
import type { Model } from "../model/model";
import type { Problem } from "../problem/problem";
import { PARTS } from "./core/parts";
import { ruleKind } from "./kinds";

export function encode(problem: Problem): Model {
  const model = new ModelBuilder(problem);
  for (const part of PARTS) part.encode(problem, model);
  for (const rule of problem.rules) ruleKind(rule.kind).encode(rule, problem, model);
  return model.finish();
}
