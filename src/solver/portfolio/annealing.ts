import { Annealer, type Heat } from "../search/annealer";
import type { Effort, Lane } from "./lane";

const env = (name: string, usual: number): number => Number(globalThis.process?.env[name] ?? usual);

/** A lane's local search: first for any valid grid, and then in longer and longer coolings. */
export class Annealing {
  private readonly annealer: Annealer;
  private length: number;

  constructor(private readonly lane: Lane) {
    const { model, seed } = lane;
    this.annealer = new Annealer(model, seed);
    this.length = Math.min(2e8, 1e4 + env("LEN", 6000) * model.residents * model.periods);
  }

  /** Builds a grid and mends it, with little regard for cost. */
  *open(): Effort {
    const { lane, annealer } = this;
    const { topPrice } = lane.profile;
    if (lane.model.impossible || !annealer.construct(10 * topPrice)) {
      lane.prove(Infinity);
      return;
    }
    const heat = { hot: topPrice / 2, cold: topPrice / 2, floor: 10 * topPrice, growth: 3 * topPrice };
    if (annealer.best) lane.keep(annealer.best);
    else yield* this.anneal(this.length / 2, heat, true);
  }

  /** Melts the grid in hand, and cools it more slowly than the last time. */
  *cool(): Effort {
    const { lowPrice, highPrice } = this.lane.profile;
    const weights = { floor: highPrice, growth: env("GROW", 0.12) * highPrice };
    const middle = env("MID", 0.12) * Math.sqrt(lowPrice * highPrice);
    yield* this.anneal(0.85 * this.length, { hot: env("HOT", 0.18) * highPrice, cold: middle, ...weights });
    yield* this.anneal(0.15 * this.length, { hot: middle, cold: 0.1 * lowPrice, ...weights });
    this.length *= 1.6;
  }

  /** Warms the lane's best grid, enough to rearrange what is cheap but not what is dear. */
  *polish(): Effort {
    const { lane, annealer } = this;
    const { lowPrice, highPrice } = lane.profile;
    if (!lane.best) return yield* this.open();
    annealer.board.load(lane.best.grid);
    const price = lowPrice * (highPrice / lowPrice) ** (0.8 * lane.random.fraction());
    const hot = price * (0.12 + 0.25 * lane.random.fraction());
    const floor = Math.max(highPrice, 8 * hot);
    yield* this.anneal(this.length / 8, { hot, cold: 0.1 * lowPrice, floor, growth: 0.12 * floor });
  }

  private *anneal(work: number, heat: Heat, untilValid = false): Effort {
    const { annealer, lane } = this;
    let before = annealer.board.work;
    for (const rounds = annealer.anneal(work, heat); !rounds.next().done; before = annealer.board.work) {
      if (annealer.best) lane.keep(annealer.best);
      yield annealer.board.work - before;
      if (untilValid && annealer.best) return;
    }
  }
}
