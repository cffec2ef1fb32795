import type { Highs, ModelData } from "highs";
import type { Formulation } from "./formulate";

/**
 * The bound of the linear relaxation, or `Infinity` where even that has no solution. The interior point method is several
 * times quicker than the simplex method on these programs, which are highly degenerate, and no vertex is needed.
 */
export function relaxationBound(highs: Highs, { data, impossible }: Formulation, deadline: number): number {
  if (impossible) return Infinity;
  if (data.numCols === 0) return data.offset ?? 0;
  const { modelStatus } = highs.constants;
  return highs.withModel({ ...data, integrality: undefined } satisfies ModelData, (solver) => {
    const run = (options: Record<string, string>): number => {
      solver.options.set({ output_flag: false, time_limit: Math.max(0.01, (deadline - Date.now()) / 1000), ...options });
      return solver.run().modelStatus;
    };
    const status = run({ solver: "ipm", run_crossover: "off" });
    // The method stops within a small relative gap of the optimum, on either side of it.
    if (status === modelStatus.optimal) return solver.getObjectiveValue() * (1 - 1e-7) - 1e-7;
    // Its word that there is no solution rests on a guess at divergence, so the simplex method must agree.
    return status === modelStatus.infeasible && run({ solver: "simplex" }) === modelStatus.infeasible ? Infinity : 0;
  });
}
