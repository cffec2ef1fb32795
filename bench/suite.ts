import type { Options } from "./options";
import type { Race } from "./race/result";

export interface Target {
  readonly work: string;
  readonly goal: string;
  readonly measured: string;
  /** `open`: the peers' limit was too low to tell. */
  readonly verdict: "met" | "short" | "open";
}

export interface Findings {
  readonly targets: readonly Target[];
  readonly races?: readonly Race[];
}

/** To add a suite, write one of these and list it in suites/index.ts. It prints its own tables. */
export interface Suite {
  readonly name: string;
  readonly title: string;
  /** `earlier` has what the suites before it found, by their names. */
  run(options: Options, earlier: ReadonlyMap<string, Findings>): Promise<Findings>;
}
