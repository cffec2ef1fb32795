import type { Highs } from "highs";
import type { Grid } from "../../model/model";
import { branchAndCut } from "../mip/branch-and-cut";
import { Certificate } from "./certificate";
import type { Pieces } from "./pieces";

/** A window's program, kept in the solver so that each question starts from the last one's basis. */
export class Relaxation {
  private solver?: ReturnType<Highs["createModel"]>;

  constructor(
    private readonly highs: Highs,
    private readonly pieces: Pieces,
  ) {}

  /** Where not even fractions of pieces will do, a certificate that should show it. */
  refute(allowed: Uint8Array, deadline: number): Certificate | undefined {
    const { pieces } = this;
    const { data, impossible } = pieces.formulation;
    if (impossible) return new Certificate(pieces, new Float64Array(data.numRows));
    if (!this.solver) {
      this.solver = this.highs.createModel({ ...data, integrality: undefined });
      // Presolve leaves neither a ray nor a basis.
      this.solver.options.set({ output_flag: false, presolve: "off", solver: "simplex" });
    }
    const { solver } = this;
    solver.zeroAllClocks();
    solver.options.set({ time_limit: Math.max(0.01, (deadline - Date.now()) / 1000) });
    solver.changeColsBounds({ kind: "range", from: 0, to: data.numCols - 1 }, data.colLower, this.upper(allowed));
    if (solver.run().modelStatus !== this.highs.constants.modelStatus.infeasible) return undefined;
    return new Certificate(pieces, solver.getDualRay()?.values ?? new Float64Array(data.numRows));
  }

  /** With whole pieces: a grid of the window, "none", or `undefined` where time ran out. */
  decide(allowed: Uint8Array, deadline: number, seed: number): Grid | "none" | undefined {
    const { formulation } = this.pieces;
    const data = { ...formulation.data, colUpper: this.upper(allowed) };
    const { grid, complete } = branchAndCut(this.highs, { ...formulation, data }, { deadline, seed, step: 1 });
    return grid ?? (complete ? "none" : undefined);
  }

  dispose(): void {
    this.solver?.dispose();
  }

  private upper(allowed: Uint8Array): Float64Array {
    const upper = Float64Array.from(this.pieces.formulation.data.colUpper);
    for (let piece = 0; piece < this.pieces.count; piece++) if (!this.pieces.isOpen(piece, allowed)) upper[piece] = 0;
    return upper;
  }
}
