import { TOLERANCE } from "../problem/bounds";
import type { Find, News } from "./engine-jobs";

/** Beside a price of millions, the solver's rounding would hide whole requests. This much is never shown. */
const WIDEST_GAP = 0.004;

/**
 * What the lanes have found and proved between them. Of equally cheap schedules, the one found earliest on its lane's clock
 * wins, and not the one that arrived first. So the result does not depend on the computer's speed or its number of cores.
 */
export class Standings {
  best?: Find;
  bound = 0;
  private bestLane = 0;
  private readonly clocks: number[];

  constructor(lanes: number) {
    this.clocks = new Array<number>(lanes).fill(0);
  }

  note(lane: number, { find, bound = 0, clock = 0 }: News): void {
    this.bound = Math.max(this.bound, bound);
    this.clocks[lane] = Math.max(this.clocks[lane], clock, find?.clock ?? 0);
    if (!find || !this.beatsBest(lane, find)) return;
    this.best = find;
    this.bestLane = lane;
  }

  get isInfeasible(): boolean {
    return !this.best && this.bound === Infinity;
  }

  get isOptimal(): boolean {
    const gap = (this.best?.assessment.penalty ?? NaN) - this.bound;
    return gap >= -this.slack && gap <= Math.min(this.slack, WIDEST_GAP);
  }

  /** A bound above a schedule in hand is a fault of ours, and must not be passed off as a proof. */
  get isContradicted(): boolean {
    return this.best !== undefined && this.bound > this.best.assessment.penalty + this.slack;
  }

  /** No lane can still come up with a better schedule, or an earlier one. */
  get isDecided(): boolean {
    const found = this.best?.clock ?? 0;
    const hasPassed = (clock: number, lane: number): boolean => (lane < this.bestLane ? clock > found : clock >= found);
    return this.isInfeasible || (this.isOptimal && this.clocks.every(hasPassed));
  }

  private get slack(): number {
    return TOLERANCE * Math.max(10, this.best?.assessment.penalty ?? 0);
  }

  private beatsBest(lane: number, { assessment, clock }: Find): boolean {
    if (!this.best) return true;
    const saving = this.best.assessment.penalty - assessment.penalty;
    if (Math.abs(saving) > TOLERANCE) return saving > 0;
    return clock < this.best.clock || (clock === this.best.clock && lane < this.bestLane);
  }
}
