import type { Fault } from "../problem/source";
import type { SheetCells, WorkbookCells } from "../sheet/cells";
import { cellsOf } from "../sheet/cells-of";
import { markOf } from "../sheet/mark";
import { sameName, sheetNamed } from "../sheet/names";
import { currentResult, place } from "../sheet/placement";
import type { Sheet } from "../sheet/sheet";
import { carryInputs } from "../tables/input-sheets";
import type { FileSheet } from "../xlsx/write";
import { copyOf } from "./sheet-copy";

const SCHEDULE = "Schedule";

export interface Output {
  readonly sheets: readonly FileSheet[];
  /** One for each sheet of the input that has no counterpart in the output. */
  readonly warnings: readonly Fault[];
}

/** The results, the input tables, and then the earlier results that the add-in would have kept. */
export function solvedWorkbook(cells: WorkbookCells, results: readonly Sheet[]): Output {
  const inputs = carryInputs(cells);
  const others = cells.sheets.filter(({ name }) => !inputs.some((input) => input.name === name));
  const earlier = earlierResults(others);
  const { placements, copies, removals } = place({ sheets: [...cellsOf(inputs).sheets, ...earlier] }, results);
  const gone = [...placements, ...copies].map(({ name }) => name).concat(removals);
  const staying = earlier.filter(({ name }) => !gone.includes(name));
  const copied = copies.flatMap(({ of, name, mark }) =>
    earlier.filter((sheet) => sheet.name === of).map((sheet) => ({ ...sheet, name, mark })),
  );
  const model = results.find(({ name }) => name === SCHEDULE);
  const sheets = [
    ...placements.map(({ sheet, name }) => ({ ...sheet, name, mark: markOf(sheet) })),
    ...inputs,
    ...[...copied, ...staying].map((sheet) =>
      copyOf(sheet, /schedule$/i.test(sheet.mark?.kind ?? "") ? model : undefined),
    ),
  ];
  const foreign = others
    .filter(({ name, mark }) => !sheetNamed(earlier, name) && !results.some((result) => result.name === mark?.kind))
    .map(({ name }) => name);
  const stale = removals.filter((name) => !copies.some(({ of }) => of === name));
  return { sheets, warnings: [...foreign, ...stale].map(leftBehind) };
}

/** A Schedule that was typed by hand, or whose mark another program dropped, counts as an edited one of ours. */
function earlierResults(sheets: readonly SheetCells[]): SheetCells[] {
  const isMarked = currentResult({ sheets }, SCHEDULE) !== undefined;
  return sheets.flatMap((sheet) => {
    // Only values are read from a file, and a tool is no use without its formulas.
    if (sheet.mark) return sheet.mark.live ? [] : sheet;
    if (isMarked || !sameName(sheet.name, SCHEDULE)) return [];
    return { ...sheet, name: SCHEDULE, mark: { kind: SCHEDULE, fingerprint: "unknown" } };
  });
}

export function leftBehind(sheet: string): Fault {
  const message = `The sheet "${sheet}" is not carried over to the new workbook. It is still in the input file.`;
  return { severity: "warning", sheet, message };
}
