import type { Highs } from "highs";
import type { Grid, Model } from "../../model/model";
import { Random } from "../random";
import { construct } from "../search/construct";
import type { Certificate } from "./certificate";
import { Pieces } from "./pieces";
import { Relaxation } from "./relaxation";
import { Repair } from "./repair";
import { suspects } from "./suspects";
import { contains, cutOut, extentsOf, touches, wholeOf, type Window } from "./window";
import { type Asked, Domains, type Wish } from "./wishes";
import { type Witness, Witnesses } from "./witnesses";

/** These wishes cannot all be met, as the constraints inside the window show. */
export interface Refutation {
  readonly core: Asked;
  readonly window: Window;
  /** The proof needs whole numbers: fractions of pieces would do. */
  readonly branched: boolean;
}

export interface Clock {
  /** By `Date.now()`. */
  readonly deadline: number;
  /** Throws once the deadline has passed. */
  check(): void;
  /** Told before work that may take a while. */
  slow(): void;
}

const env = (name: string, usual: number): number => Number(globalThis.process?.env[name] ?? usual);
export const STATS: Record<string, number> = {};
const stat = (name: string): number => (STATS[name] = (STATS[name] ?? 0) + 1);
/** Each round repairs for longer, and then looks for a proof in more and wider windows. */
const ROUNDS = [
  { patience: env("P0", 600), radius: 1, windows: 1 },
  { patience: env("P1", 3000), radius: 1, windows: 3 },
  { patience: env("P2", 10_000), radius: 2, windows: 2 },
  { patience: env("P3", 40_000), radius: 4, windows: 2 },
];
/** Moves for each cell of the grid, before the whole model goes to the solver. */
const LAST_PATIENCE = 500;
const WINDOW_MILLISECONDS = 2000;
const MOST_CERTIFICATES = 256;
const LIKELY_CERTIFICATES = 6;
const MOST_RELAXATIONS = 64;

/**
 * Decides whether a model without costs has a grid that meets some wishes. A yes is a grid and a no is a proof, so the
 * order in which it tries things changes only how long it takes. It keeps both kinds for later questions.
 */
export class Judge {
  readonly extents: readonly Window[];
  readonly whole: Window;
  private readonly domains: Domains;
  private readonly repair: Repair;
  private readonly witnesses: Witnesses;
  private readonly random: Random;
  /** In both, the last to be of use comes last. */
  private readonly certificates: Certificate[] = [];
  private readonly relaxations = new Map<string, Relaxation>();

  constructor(
    private readonly highs: Highs,
    private readonly model: Model,
    private readonly wishes: readonly Wish[],
    private readonly seed: number,
  ) {
    this.extents = extentsOf(model);
    this.whole = wholeOf(model);
    this.domains = new Domains(model, wishes);
    this.random = new Random(seed);
    this.repair = new Repair({ ...model, allowed: this.domains.allowed }, this.random);
    this.witnesses = new Witnesses(wishes, model.values);
  }

  /** `undefined` where the solver gave up. */
  decide(asked: Asked, clock: Clock): Witness | Refutation | undefined {
    stat("asked");
    if (this.model.impossible) return { core: [], window: this.whole, branched: false };
    const { witness, faults } = this.witnesses.nearest(asked);
    if (faults === 0) return witness;
    clock.check();
    this.domains.ask(asked);
    const known = this.recall(asked, LIKELY_CERTIFICATES);
    if (known) return known;
    if (!witness && !construct(this.repair.board, this.random)) return this.solve(asked, this.whole, clock.deadline);
    this.repair.start(witness?.grid ?? this.repair.board.grid);
    const verdict = this.search(asked, clock);
    if (verdict && "core" in verdict) this.witnesses.add(this.repair.board.grid, this.repair.board.broken.size);
    return verdict;
  }

  /** Takes in a grid that is known to be valid. */
  learn(grid: Grid): Witness {
    return this.witnesses.add(grid, 0);
  }

  private search(asked: Asked, clock: Clock): Witness | Refutation | undefined {
    const { repair, extents } = this;
    const mend = (patience: number): Witness | undefined =>
      repair.run(patience, () => clock.check()) ? this.learn(repair.board.grid) : undefined;
    const tried: Window[] = [];
    for (const round of ROUNDS) {
      stat("round" + ROUNDS.indexOf(round));
      const verdict = mend(round.patience) ?? (round === ROUNDS[0] && this.recall(asked, MOST_CERTIFICATES));
      if (verdict) return verdict;
      for (const window of suspects(repair, extents, round.radius, round.windows)) {
        if (tried.some((earlier) => contains(earlier, window))) continue;
        tried.push(window);
        const refutation = this.refute(asked, window, clock);
        if (refutation) return refutation;
      }
    }
    clock.slow();
    stat("whole");
    const verdict = this.refute(asked, this.whole, clock);
    if (verdict) return verdict;
    for (const window of suspects(repair, extents, 2, 2)) {
      const verdict = this.solve(asked, window, Math.min(clock.deadline, Date.now() + WINDOW_MILLISECONDS));
      if (verdict) return verdict;
    }
    return mend(LAST_PATIENCE * repair.board.grid.length) ?? this.solve(asked, this.whole, clock.deadline);
  }

  private recall(asked: Asked, most: number): Refutation | undefined {
    const { certificates } = this;
    for (let place = certificates.length - 1; place >= Math.max(0, certificates.length - most); place--) {
      const core = certificates[place].coreOf(asked, this.domains);
      if (!core) continue;
      const [certificate] = certificates.splice(place, 1);
      certificates.push(certificate);
      stat("recalled");
      return { core, window: certificate.window, branched: false };
    }
    return undefined;
  }

  private refute(asked: Asked, window: Window, clock: Clock): Refutation | undefined {
    clock.check();
    stat("lp");
    const certificate = this.relaxationOf(window).refute(this.domains.allowed, clock.deadline);
    const core = certificate?.coreOf(asked, this.domains);
    if (certificate) stat(core ? "cert" : "BADcert");
    if (!certificate || !core) return undefined;
    if (this.certificates.push(certificate) > MOST_CERTIFICATES) this.certificates.shift();
    return { core, window, branched: false };
  }

  /** A grid of less than the whole shows nothing. */
  private solve(asked: Asked, window: Window, deadline: number): Witness | Refutation | undefined {
    stat(contains(window, this.whole) ? "MIP" : "mip");
    const grid = this.relaxationOf(window).decide(this.domains.allowed, deadline, this.seed);
    if (grid !== "none") return grid && contains(window, this.whole) ? this.learn(grid) : undefined;
    return { core: asked.filter((wish) => touches(window, this.wishes[wish])), window, branched: true };
  }

  private relaxationOf(window: Window): Relaxation {
    const { relaxations, model } = this;
    const key = [window.top, window.bottom, window.first, window.end].join();
    const relaxation =
      relaxations.get(key) ?? new Relaxation(this.highs, new Pieces(model, window, cutOut(model, this.extents, window)));
    relaxations.delete(key);
    relaxations.set(key, relaxation);
    if (relaxations.size > MOST_RELAXATIONS) {
      const [[oldest, unused]] = relaxations;
      unused.dispose();
      relaxations.delete(oldest);
    }
    return relaxation;
  }
}
