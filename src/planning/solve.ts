import type { Problem } from "../problem/problem";
import type { Outcome, Progress, Review } from "./outcome";
import { review } from "./review";
import type { Running } from "./workers";

export interface SolveOptions extends Running {
  readonly method?: string;
  onProgress?(progress: Progress): void;
}

export async function solve(problem: Problem, { startWorker, signal, onProgress }: SolveOptions): Promise<Outcome> {
  const worker = startWorker();
  let best: Review | undefined;
  const deadline = Date.now() + 1000 * problem.settings.timeLimit;
  try {
    const bound = await Promise.race([
      new Promise<number>((resolve) => signal?.addEventListener("abort", () => resolve(0))),
      worker.run("solveWhole", { problem, deadline }, ({ schedule }) => {
        if (!schedule) return;
        const next = review(problem, schedule);
        const { valid, penalty, denied, violations } = next.assessment;
        if (!valid) throw new Error(violations[0].message);
        if (best && penalty >= best.assessment.penalty) return;
        best = next;
        onProgress?.({ best: { penalty, denied: denied.length }, bound: 0 });
      }),
    ]);
    const ending = signal?.aborted ? "stopped" : "time limit";
    if (!best) return bound === Infinity ? { status: "infeasible", obstacles: [] } : { status: "unknown", ending };
    if (best.assessment.penalty <= bound + 1e-6) return { status: "optimal", review: best, bound };
    return { status: "feasible", review: best, bound, ending };
  } finally {
    worker.stop();
  }
}

export async function feasibility(problem: Problem, running: Running): Promise<"yes" | "no" | "undecided"> {
  const { status } = await solve(problem, running);
  return status === "infeasible" ? "no" : status === "unknown" ? "undecided" : "yes";
}
