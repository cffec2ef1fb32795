import type { GuessKind } from "../problem/guesses";
import type { Source } from "../problem/source";
import { type CellValue, type ErrorValue, isErrorValue } from "../sheet/cells";
import { attempt, type Faults, type Spot, spotOf, Unreadable, type Warn } from "./faults";
import { type FoundRow, type FoundTable, headerCell, valueIn } from "./find-tables";
import { isBlank, textOf } from "./text";

/** What a parser is given: never a blank, and never an error value. */
export type Filled = Exclude<CellValue, null | ErrorValue>;

/** It throws `Unreadable`. What it reads, but not without doubt, it passes to `warn`. */
export type Parser<T> = (value: Filled, warn: Warn) => T;

/** Every input cell is read here. A blank gives `undefined`, and so does a cell with a fault. */
export function readCell<T>(
  value: CellValue,
  parser: Parser<T>,
  spot: Spot,
  faults: Faults,
  topic = "",
): T | undefined {
  if (value === null || isBlank(value)) return undefined;
  const result = isErrorValue(value)
    ? new Unreadable(
        value.error.startsWith("#")
          ? `This cell shows ${value.error}. Mend its formula, or type the value.`
          : "This cell's formula has no saved value. Open the workbook in Excel and save it, or type the value.",
      )
    : attempt(() => parser(value, faults.at(spot)));
  if (!(result instanceof Unreadable)) return result;
  faults.error(spot, result.message, topic);
  return undefined;
}

/** One row of a table, read by the standard names of its columns. */
export class RowReader {
  readonly source: Source;
  private readonly faulty = new Set<string>();

  constructor(
    private readonly table: FoundTable,
    readonly row: FoundRow,
    private readonly faults: Faults,
    /** Among the table's rows that are not blank, from 1. */
    readonly place: number,
  ) {
    this.source = row.source;
  }

  /** Some cell of the row has an error. */
  get failed(): boolean {
    return this.faulty.size > 0;
  }

  hasError(column: string): boolean {
    return this.faulty.has(column);
  }

  value(column: string): CellValue {
    return valueIn(this.table, this.row, column);
  }

  has(column: string): boolean {
    return !isBlank(this.value(column));
  }

  /** The known columns that are filled in. */
  filled(): string[] {
    return this.columns().filter((column) => this.has(column));
  }

  read<T>(column: string, parser: Parser<T>): T | undefined {
    if (!this.has(column)) return undefined;
    const before = this.faults.errors;
    const result = readCell(this.value(column), parser, this.spot(column), this.faults, column);
    if (this.faults.errors > before) this.faulty.add(column);
    return result;
  }

  text(column: string): string {
    return this.read(column, textOf) ?? "";
  }

  /** `advice` says what belongs in the cell. */
  require<T>(column: string, parser: Parser<T>, advice: string): T | undefined {
    if (this.has(column)) return this.read(column, parser);
    if (this.columns().includes(column)) this.error(column, `${column} is blank. ${advice}`);
    else {
      this.faulty.add(column);
      this.faults.error(headerCell(this.table), `${this.table.name} has no "${column}" column. Add that header.`);
    }
    return undefined;
  }

  error(column: string, message: string): void {
    this.faulty.add(column);
    this.faults.error(this.spot(column), message, column);
  }

  warn(column: string, message: string): void {
    this.faults.warn(this.spot(column), message);
  }

  guess(column: string, kind: GuessKind, message: string): void {
    this.faults.guess(this.spot(column), kind, message);
  }

  protected columns(): string[] {
    return [...this.table.positions.keys()];
  }

  protected spot(column: string): Spot {
    return spotOf(this.source, column);
  }
}

function says(value: CellValue | undefined): boolean {
  return typeof value === "string" ? !/^[-–—]*$/.test(textOf(value)) : !isBlank(value);
}

/** A row with nothing but the user's own notes, or dashes, is passed over. */
export function rowsOf(table: FoundTable | undefined, faults: Faults): RowReader[] {
  if (!table) return [];
  const rows = table.rows.map((row, index) => new RowReader(table, row, faults, index + 1));
  return rows.filter((row) => [...table.positions.values()].some((position) => says(row.row.values[position])));
}
