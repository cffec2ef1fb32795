import type { Problem } from "../problem/problem";
import { hardRulesOf } from "./hard-rules";
import type { Obstacle } from "./outcome";
import { race } from "./race";
import type { Running } from "./workers";

const MOST_SECONDS = 10;

/** Where coverage falls short in the schedule that comes closest to it. Empty where the fault lies elsewhere. */
export async function shortages(problem: Problem, seconds: number, { startWorker, signal }: Running): Promise<Obstacle[]> {
  const hard = hardRulesOf(problem);
  if (seconds <= 0 || !hard.demands.some(({ min }) => min)) return [];
  const demands = hard.demands.map((demand) => ({ ...demand, under: [1] }));
  const settings = { ...problem.settings, timeLimit: Math.min(MOST_SECONDS, seconds) };
  const { standings } = await race({ ...hard, demands, settings }, { startWorker, signal });
  const closest = standings.isOptimal ? "In the closest schedule" : "In the closest schedule that was found";
  return (standings.best?.assessment.violations ?? []).map(({ source, message }) => ({ source, message: `${closest}: ${message}` }));
}
