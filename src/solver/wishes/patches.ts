import { type Grid, type Model, Role } from "../../model/model";
import type { Random } from "../random";
import type { Board } from "../search/board";
import { Repair } from "./repair";
import { jointSums } from "./window";
import { type Asked, Domains, type Wish } from "./wishes";

const PATIENCE = Number(globalThis.process?.env.PP ?? 1500);

/**
 * Shows that many combinations of wishes can be met, without a grid for each. Every cluster gets a patch on one valid
 * grid for each of its choices, in such a way that any one patch from each cluster makes a valid grid again:
 * - no two clusters change the same cell or stint, or spoil a cell for a wish that the other may need;
 * - a cluster's patches keep a sum's bounds even after the worst patch of each earlier cluster has moved it;
 * - gates, spreads and choices do not add up like that, so only one cluster may move each.
 */
export class Patchwork {
  /** The model with the room that earlier clusters have left. */
  private readonly left: Model;
  private readonly taken: Uint8Array;
  private readonly frozen = new Set<number>();

  constructor(
    private readonly model: Model,
    private readonly wishes: readonly Wish[],
    private readonly base: Grid,
    private readonly random: Random,
  ) {
    this.left = { ...model, sums: { ...model.sums, low: model.sums.low.slice(), high: model.sums.high.slice() } };
    this.taken = new Uint8Array(base.length);
  }

  /**
   * A patched grid for each of one cluster's choices of wishes, where one is found. `spared` are the wishes that other
   * clusters may need, and `isOwn` marks the periods that this cluster may change.
   */
  add(choices: readonly Asked[], spared: Asked, isOwn: readonly boolean[], checkTime: () => void): (Grid | undefined)[] {
    const { base } = this;
    const domains = new Domains({ ...this.left, allowed: this.allowedBeside(spared, isOwn) }, this.wishes);
    const frozen = [...this.frozen];
    const forbids = (board: Board): boolean =>
      frozen.some((sum) => board.value[sum] !== usual[sum]) || this.cutsIntoTaken(board);
    const repair = new Repair({ ...this.left, allowed: domains.allowed }, this.random, forbids);
    repair.start(base);
    const { value, grid } = repair.board;
    const [usual, least, most] = [value.slice(), value.slice(), value.slice()];
    const grids = choices.map((asked) => {
      checkTime();
      domains.ask(asked);
      repair.start(base);
      if (!repair.run(PATIENCE, checkTime)) return undefined;
      for (let sum = 0; sum < value.length; sum++) {
        if (value[sum] < least[sum]) least[sum] = value[sum];
        if (value[sum] > most[sum]) most[sum] = value[sum];
      }
      return grid.slice();
    });
    this.reserve(usual, least, most);
    for (const patched of grids) {
      for (let cell = 0; patched && cell < base.length; cell++) if (patched[cell] !== base[cell]) this.taken[cell] = 1;
    }
    return grids;
  }

  private allowedBeside(spared: Asked, isOwn: readonly boolean[]): Uint8Array {
    const { base, taken } = this;
    const { values, periods } = this.model;
    const allowed = this.model.allowed.slice();
    for (const wish of spared) for (const bar of this.wishes[wish].bars) allowed[bar] = 0;
    for (let cell = 0; cell < base.length; cell++) {
      if (taken[cell] || !isOwn[cell % periods]) allowed.fill(0, cell * values, (cell + 1) * values);
      allowed[cell * values + base[cell]] = 1;
    }
    return allowed;
  }

  /** Whether a run splits into whole stints depends on all of it, so a row with stints is left to one cluster. */
  private cutsIntoTaken({ changed, changes }: Board): boolean {
    const { periods, stintLength } = this.model;
    if (stintLength.every((length) => length === 1)) return false;
    return changed.subarray(0, changes).some((cell) => {
      const row = cell - (cell % periods);
      return this.taken.subarray(row, row + periods).includes(1);
    });
  }

  private reserve(usual: Int32Array, least: Int32Array, most: Int32Array): void {
    const { role, low, high } = this.left.sums;
    for (let sum = 0; sum < usual.length; sum++) {
      if (role[sum] === Role.bound) {
        low[sum] += usual[sum] - least[sum];
        high[sum] -= most[sum] - usual[sum];
      } else if (least[sum] < most[sum]) {
        this.frozen.add(sum);
      }
    }
    for (const sums of jointSums(this.model)) {
      if (sums.some((sum) => this.frozen.has(sum))) for (const sum of sums) this.frozen.add(sum);
    }
  }
}

/** For each cluster, the periods to which no other cluster's wishes are nearer than its own. */
export function territories(clusters: readonly (readonly Wish[])[], periods: number): boolean[][] {
  const distances = clusters.map((wishes) =>
    Array.from({ length: periods }, (_, period) =>
      wishes.reduce((least, { first, end }) => Math.min(least, Math.max(0, first - period, period - end + 1)), Infinity),
    ),
  );
  return distances.map((own) => own.map((distance, period) => distances.every((other) => other[period] >= distance)));
}
