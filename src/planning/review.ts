import type { Assessment } from "../problem/findings";
import type { Problem } from "../problem/problem";
import type { Schedule } from "../problem/schedule";
import { assess } from "../rules/assess";
import { demandTallies } from "../rules/core/demands";
import { requirementTallies } from "../rules/core/requirements";
import { ruleKind } from "../rules/kinds";
import { fairnessOf } from "./fairness";
import type { Review } from "./outcome";
import { dailyTurns } from "./turns/turns";

export function review(problem: Problem, schedule: Schedule, assessment = assess(problem, schedule)): Review {
  return {
    schedule,
    assessment,
    requirements: requirementTallies(problem, schedule),
    demands: demandTallies(problem, schedule),
    fairness: fairnessOf(problem, schedule),
    turns: dailyTurns(problem, schedule),
    dutyHours: problem.rules.flatMap((rule) => ruleKind(rule.kind).readings?.(rule, problem, schedule) ?? []),
  };
}

/** For a schedule that a solver calls valid. One that is not is a fault of ours, and never a result. */
export function checked(problem: Problem, schedule: Schedule): Assessment {
  const assessment = assess(problem, schedule);
  const breach = assessment.violations.find(({ hard }) => hard);
  if (breach) throw new Error(`The checker turned a schedule down: ${breach.message}`);
  return assessment;
}
