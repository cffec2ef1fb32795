import type { Source } from "../../problem/source";

/** One row of a clash. */
export interface ClashingRow {
  readonly source: Source;
  /** The column that has most to do with it. */
  readonly column: string;
  /** What the row asks, of the residents and periods involved. */
  readonly message: string;
}

export interface CellEdit {
  readonly sheet: string;
  readonly cell: string;
  /** `null` empties the cell. */
  readonly value: string | number | null;
}

/** A schedule has been found, and checked, for the workbook as it reads after these edits. */
export interface Fix {
  readonly edits: readonly CellEdit[];
  readonly message: string;
}

/** Why the hard rules cannot hold. */
export interface Explanation {
  /** It is proved that these cannot all hold. */
  readonly rows: readonly ClashingRow[];
  /** It is also proved that, without any one of them, the others can. */
  readonly minimal: boolean;
  /** The arithmetic, where there is some: first for these rows, and then for other places that fall short. */
  readonly sums: readonly string[];
  readonly fixes: readonly Fix[];
  /** Why the work ended before it was done. */
  readonly cutoff?: "time limit" | "stopped" | "too large" | "crashed";
}
