import { type Day, isoDate, spokenDate, weekdayOf } from "../../problem/calendar";
import type { Period } from "../../problem/problem";
import { list } from "../../problem/words";
import type { WorkbookCells } from "../../sheet/cells";
import type { Edit } from "../../sheet/edits";
import { findTables, type FoundTable, valueIn } from "../find-tables";
import { dateValue, type InputRow } from "../input-tables";
import { isBlank, keyOf, textOf } from "../text";
import { type Change, NO_CHANGE, type Roll, setCell, withRows } from "./change";
import { daysOf } from "./span";

export function rollDates(cells: WorkbookCells, roll: Roll): Change {
  const { Settings: settings, Periods: periods } = findTables(cells);
  const { first, last } = roll.coming;
  const sentence = `The schedule will run from ${spokenDate(first)} to ${spokenDate(last)}.`;
  const ends = settings ? [...setDate(settings, "Start", first), ...setDate(settings, "End", last)] : [];
  const table = periods?.rows.length
    ? withRows(cells, "Periods", periodRows(roll), "Periods gets the new days, with the groups that go by weekday.")
    : NO_CHANGE;
  return {
    ...table,
    edits: [...ends, ...table.edits],
    sentences: [sentence, ...table.sentences, ...holidayNote(roll)],
  };
}

function setDate(settings: FoundTable, setting: string, day: Day): Edit[] {
  const position = settings.positions.get("Value");
  const isSet = (row: FoundTable["rows"][number]): boolean =>
    keyOf(textOf(valueIn(settings, row, "Setting"))) === keyOf(setting) && !isBlank(valueIn(settings, row, "Value"));
  if (position === undefined) return [];
  return settings.rows.filter(isSet).map(({ source }) => setCell(settings, source.row, position, dateValue(day)));
}

/** A group is kept where every period of that weekday has it. Any other belongs to the old dates. */
function periodRows({ problem, coming }: Roll): InputRow[] {
  const halves = [...new Set(problem.periods.map(({ half }) => half))];
  return daysOf(coming).flatMap((day) =>
    halves.flatMap((half) => {
      const isAlike = (period: Period): boolean =>
        period.half === half && weekdayOf(period.start ?? day) === weekdayOf(day);
      const alike = problem.periods.filter(isAlike);
      if (half && alike.length === 0) return [];
      const groups = alike[0]?.groups.filter((group) => alike.every((period) => period.groups.includes(group)));
      const name = half ? `${isoDate(day)} ${half}` : isoDate(day);
      return [{ Name: name, Start: dateValue(day), End: dateValue(day), Groups: groups?.join(", ") || undefined }];
    }),
  );
}

function holidayNote({ problem, coming }: Roll): string[] {
  const { holidays } = problem.settings;
  if (holidays.length === 0) return [];
  const within = holidays.filter((day) => day >= coming.first && day <= coming.last).map(spokenDate);
  if (within.length > 0) return [`Its holidays: ${list(within)}.`];
  return ["None of the Holidays in Settings falls in it. Add any that do."];
}
