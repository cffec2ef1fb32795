import { scheduleOf } from "../model/grid";
import { priceStep, roundUp } from "../model/price-step";
import type { Problem } from "../problem/problem";
import type { Schedule } from "../problem/schedule";
import { encode } from "../rules/encode";
import { branchAndCut } from "../solver/mip/branch-and-cut";
import { formulate } from "../solver/mip/formulate";
import { Annealer } from "../solver/search/annealer";
import { Board } from "../solver/search/board";
import { trim } from "../solver/search/trim";
import type { Job } from "./workers";

const solveWhole: Job<{ problem: Problem; deadline: number }, { schedule?: Schedule; bound?: number }, number> = async (
  { problem, deadline },
  bench,
) => {
  const model = encode(problem);
  const [step, seed, board] = [priceStep(model), problem.settings.seed, new Board(model)];
  const offer = (grid: Int16Array): void => {
    board.load(grid);
    trim(board);
    bench.report({ schedule: scheduleOf(board.grid, model.residents, model.periods) });
  };
  const search = new Annealer(model, seed);
  if (model.impossible || !search.construct(100)) return Infinity;
  const work = Math.min(1e8, 2e4 * search.board.grid.length);
  search.anneal(
    work,
    { hot: 0.3, cold: 0.1, floor: 2, growth: 0.3 },
    () => search.best?.cost === 0 || Date.now() > deadline,
  );
  if (search.best) offer(search.best.grid);
  if (search.best?.cost === 0) return 0;
  const result = branchAndCut(await bench.highs(), formulate(model), {
    deadline,
    seed,
    step,
    start: search.best?.grid,
    onSolution: offer,
  });
  if (result.grid) offer(result.grid);
  return result.bound === Infinity ? Infinity : roundUp(result.bound, step);
};

export const JOBS = { solveWhole };
