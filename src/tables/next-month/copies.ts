import { list } from "../../problem/words";
import type { WorkbookCells } from "../../sheet/cells";
import type { KeepCopy } from "../../sheet/edits";
import { freeName, sheetNamed, withSuffix } from "../../sheet/names";
import { currentResult, currentResults } from "../../sheet/placement";
import { type Change, NO_CHANGE } from "./change";
import { type Span, spanTag } from "./span";

const SCHEDULE = "Schedule";

/** Copies of the results, which the next Solve rewrites, and of the input sheets that are about to change. */
export function keepCopies(cells: WorkbookCells, overwritten: readonly string[], finished: Span): Change {
  const schedule = currentResult(cells, SCHEDULE) ?? sheetNamed(cells.sheets, SCHEDULE);
  const results = [...(schedule ? [schedule] : []), ...currentResults(cells)].map(({ name }) => name);
  const originals = [...new Set([...results, ...overwritten])];
  if (originals.length === 0) return NO_CHANGE;
  const taken = cells.sheets.map(({ name }) => name);
  const edits = originals.map((sheet): KeepCopy => {
    const name = freeName(taken, (attempt) =>
      withSuffix(sheet, ` ${spanTag(finished)}${attempt > 1 ? ` (${attempt})` : ""}`),
    );
    taken.push(name);
    return { kind: "keep copy", sheet, name };
  });
  const sentence = `Nothing is lost: you keep a copy of ${list(originals, Infinity)}, named like "${edits[0].name}".`;
  return { edits, sentences: [sentence] };
}
