import type { Problem } from "../problem/problem";
import { OFF, type Schedule } from "../problem/schedule";
import type { Fault } from "../problem/source";
import { list } from "../problem/words";
import { cellAddress } from "../sheet/address";
import type { CellValue, SheetCells, WorkbookCells } from "../sheet/cells";
import { currentResult } from "../sheet/placement";
import { Directory } from "./directory";
import { Faults, type Spot } from "./faults";
import { readCell } from "./row-reader";
import { bodyValues } from "./table-body";
import { isBlank, keyOf, quoted, textOf } from "./text";
import { RotationReader } from "./which-rotation";
import { WhoReader } from "./who";

const NAME = "Schedule";

interface Grid {
  readonly headers: readonly CellValue[];
  readonly rows: readonly (readonly CellValue[])[];
  /** Row -1 is the header row. */
  spot(row: number, column: number): Spot;
}

/** The grid of the Schedule sheet, hand edits included. There is a schedule only when no fault is an error. */
export function readSchedule(
  cells: WorkbookCells,
  problem: Problem,
): { schedule?: Schedule; faults: readonly Fault[] } {
  const faults = new Faults();
  const grid = findGrid(cells.sheets, faults);
  const schedule = grid && readGrid(grid, problem, faults);
  return { schedule: faults.errors > 0 ? undefined : schedule, faults: faults.list(cells.sheets) };
}

function findGrid(sheets: readonly SheetCells[], faults: Faults): Grid | undefined {
  // A sheet that the user has renamed still bears the mark.
  const sheet =
    currentResult({ sheets }, NAME) ??
    sheets.find(({ name }) => keyOf(name) === keyOf(NAME)) ??
    sheets.find(({ mark }) => mark?.kind === NAME);
  if (!sheet) return void faults.error({}, "The workbook has no Schedule sheet. Solve first, or add one.");
  const top = sheet.values.findIndex((values) => keyOf(textOf(values[0])) === "resident");
  if (top < 0)
    return void faults.error(
      { sheet: sheet.name, cell: "A1" },
      'The schedule has no header row. Type "Resident" in column A, with the periods beside it.',
    );
  const headers = sheet.values[top];
  const rows = bodyValues(sheet, { row: top + 1, column: 0, rows: sheet.values.length, columns: headers.length });
  const end = rows.findIndex((values) => values.every(isBlank));
  return {
    headers,
    rows: end < 0 ? rows : rows.slice(0, end),
    spot: (row, column) => ({ sheet: sheet.name, cell: cellAddress(top + 1 + row, column) }),
  };
}

function readGrid(grid: Grid, problem: Problem, faults: Faults): Schedule {
  const columns = periodColumns(grid, problem, faults);
  const rotation = new RotationReader(problem.rotations).one;
  const resident = new WhoReader(problem.residents).one;
  const names = new Set(problem.residents.map(({ name }) => name));
  const levels = new Set(problem.residents.map(({ level }) => level));
  const read = new Map<number, number[]>();
  grid.rows.forEach((values, row) => {
    const [name, spot] = [textOf(values[0]), grid.spot(row, 0)];
    const bare = values.slice(1).every(isBlank);
    if (bare && (levels.has(name) || !names.has(name)) && !isOnlyRowOf(name, grid, names)) return;
    // Without a name, it is a further header row, such as the dates.
    if (!name && read.size > 0)
      faults.error(spot, "This row of the schedule has no name. Type the resident's name, or delete the row.");
    if (!name) return;
    const index = readCell(values[0], resident, spot, faults);
    const cells = columns.map(
      (column) => readCell(values[column] ?? null, rotation, grid.spot(row, Math.max(0, column)), faults) ?? OFF,
    );
    if (index !== undefined && read.has(index))
      faults.error(spot, `${quoted(name)} has two rows in the schedule. Delete one.`);
    if (index !== undefined) read.set(index, cells);
  });
  const missing = problem.residents.filter((_, index) => !read.has(index)).map(({ name }) => name);
  if (missing.length > 0)
    faults.error(
      grid.spot(-1, 0),
      `The schedule has no row for ${list(missing)}. Add the rows, with no blank row above them, or solve again.`,
    );
  return problem.residents.map((_, index) => read.get(index) ?? []);
}

/** A resident may be called the same as a level, whose divider looks like an empty row. */
function isOnlyRowOf(name: string, grid: Grid, names: ReadonlySet<string>): boolean {
  return names.has(name) && grid.rows.filter((values) => textOf(values[0]) === name).length === 1;
}

/** The column of each period, or -1. */
function periodColumns({ headers, spot }: Grid, { periods }: Problem, faults: Faults): number[] {
  const directory = new Directory(periods);
  const columns = periods.map(() => -1);
  headers.forEach((header, column) => {
    if (column === 0 || (column === 1 && keyOf(textOf(header)) === "level")) return;
    const period = readCell(header, (value) => directory.named(textOf(value)) ?? -1, spot(-1, column), faults);
    if (period === undefined) return;
    if (period < 0)
      faults.warn(
        spot(-1, column),
        `${quoted(textOf(header))} is not a period of this schedule, so its column is left out.`,
      );
    else if (columns[period] >= 0)
      faults.error(spot(-1, column), `${quoted(textOf(header))} has two columns in the schedule. Delete one.`);
    else columns[period] = column;
  });
  const missing = periods.filter((_, index) => columns[index] < 0).map(({ name }) => name);
  if (missing.length > 0)
    faults.error(spot(-1, 0), `The schedule has no column for ${list(missing)}. Add the columns, or solve again.`);
  return columns;
}
