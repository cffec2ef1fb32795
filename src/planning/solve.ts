import type { Problem } from "../problem/problem";
import { hardRulesOf } from "./hard-rules";
import type { Outcome } from "./outcome";
import { race, type SolveOptions } from "./race";
import { review } from "./review";
import { shortages } from "./shortages";
import type { Running } from "./workers";

/** Stop resolves at once, with the best schedule so far. It rejects only where a worker fails before any is found. */
export async function solve(problem: Problem, options: SolveOptions): Promise<Outcome> {
  const began = Date.now();
  const { standings, ending } = await race(problem, options);
  const { best, bound } = standings;
  if (best) {
    const reviewed = review(problem, best.schedule, best.assessment);
    if (standings.isOptimal) return { status: "optimal", review: reviewed, bound: best.assessment.penalty };
    return { status: "feasible", review: reviewed, bound: Math.floor(bound * 1e6 + 0.5) / 1e6, ending };
  }
  if (!standings.isInfeasible) return { status: "unknown", ending };
  if (standings.obstacles.length > 0) return { status: "infeasible", obstacles: standings.obstacles };
  const secondsLeft = problem.settings.timeLimit - (Date.now() - began) / 1000;
  return { status: "infeasible", obstacles: await shortages(problem, secondsLeft, options) };
}

/** Can the hard rules hold? */
export async function feasibility(problem: Problem, running: Running): Promise<"yes" | "no" | "undecided"> {
  const { standings } = await race(hardRulesOf(problem), running);
  return standings.best ? "yes" : standings.isInfeasible ? "no" : "undecided";
}
