import { execSync } from "node:child_process";
import { join } from "node:path";

/** Not written in the `import`, so that the project compiles where the package is not installed. */
const PACKAGE = "or-tools-wasm/cp-sat";
/** This file runs from bench/dist/bench/cp-sat. */
const BENCH_FOLDER = join(__dirname, "..", "..", "..");

interface Linear {
  readonly vars: readonly number[];
  readonly coeffs: readonly number[];
}

/** The parts of OR-Tools' cp_model.proto that are used. A domain is a least and a most. */
export interface CpModel {
  readonly variables: readonly { readonly domain: readonly number[] }[];
  readonly constraints: readonly { readonly linear: Linear & { readonly domain: readonly number[] } }[];
  readonly floatingPointObjective?: Linear & { readonly offset: number };
}

export interface CpResponse {
  readonly status: "UNKNOWN" | "MODEL_INVALID" | "FEASIBLE" | "INFEASIBLE" | "OPTIMAL";
  readonly solution: readonly number[];
  readonly objectiveValue: number;
  readonly bestObjectiveBound: number;
  readonly wallTime: number;
  readonly solutionInfo: string;
}

/** Fields of OR-Tools' sat_parameters.proto, in camel case. */
export type CpParameters = Readonly<Record<string, unknown>>;

interface CpSat {
  createModel(model: CpModel): Promise<Uint8Array>;
  /** The callbacks all come after the search has ended. */
  solve(
    model: Uint8Array,
    parameters: CpParameters,
    callbacks: { onSolution(response: CpResponse): void },
  ): Promise<{ readonly response: CpResponse }>;
}

export async function loadCpSat(): Promise<CpSat> {
  const library: { CpSat: CpSat } = await import(PACKAGE);
  return library.CpSat;
}

export function installCpSat(): void {
  try {
    require.resolve(PACKAGE);
  } catch {
    console.error("Installing or-tools-wasm in bench/node_modules (325 MB).");
    execSync("npm ci --ignore-scripts --no-audit --no-fund", { cwd: BENCH_FOLDER, stdio: ["ignore", 2, 2] });
  }
}
