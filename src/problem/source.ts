/** The table row that something was read from. */
export interface Source {
  readonly sheet: string;
  /** The row number that Excel shows. */
  readonly row: number;
  /** The letter of each known column that the table has, by the column's standard name: `{ Min: "D" }`. */
  readonly columns: Readonly<Record<string, string>>;
  /** It is one of several in its row: a cell of a grid, or a form's choice. `bounds` is there if one cell holds both. */
  readonly part?: { readonly bounds?: { readonly min?: number; readonly max?: number } };
}

/** Something wrong with the input. An error stops the run, and a warning does not. */
export interface Fault {
  readonly severity: "error" | "warning";
  /** Absent only when the fault lies with the file as a whole. */
  readonly sheet?: string;
  readonly cell?: string;
  /** What is wrong, and how to mend it. */
  readonly message: string;
}

/** The address of a row's cell in that column. Where the table has no such column, the row's first known cell. */
export function cellOf(source: Source, column?: string): string {
  const letter = (column && source.columns[column]) || (Object.values(source.columns)[0] ?? "A");
  return `${letter}${source.row}`;
}

/** "row 5", or "cell C5" for one that shares its row. */
export function rowName(source: Source): string {
  return source.part ? `cell ${cellOf(source)}` : `row ${source.row}`;
}

/** The same for all that comes from one row, or from one cell of a grid. */
export function rowKey(source: Source): string {
  // Two tables may stand side by side on one sheet.
  return `${source.sheet}!${cellOf(source)}`;
}
