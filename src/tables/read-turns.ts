import type { Turn, WorkingTime } from "../problem/problem";
import { LIMITS } from "./limits";
import type { RowReader } from "./row-reader";
import { expandRows, readScopes, type Selectors } from "./scope";
import { readShift } from "./times";
import type { Calendar } from "./timeline";
import { numberIn } from "./values";
import { EVERY_WEEKDAY, weekdays } from "./when";

const headcount = numberIn({ whole: true, least: 1, most: LIMITS.residents });

export function readTurns(rows: readonly RowReader[], selectors: Selectors, { periods, faulty }: Calendar): Turn[] {
  if (!faulty && periods[0].start === undefined) {
    rows[0]?.error("Rotation", "Turns needs periods with dates. Give Start and End in Periods, or clear this table.");
  }
  return expandRows(rows, (row) => {
    const regular = readWorkingTime(row, "Days", "From", "To");
    const shift = readWorkingTime(row, "Shift days", "Shift from", "Shift to", "Shift hours");
    const people = row.read("People", headcount) ?? 1;
    if (!regular && !shift && !row.failed)
      row.error("From", "This row has no times. Give From and To, or Shift from and Shift to.");
    return readScopes(row, selectors, ["Rotation"]).map(({ rotation, who, source }) => ({
      rotation,
      who,
      regular,
      shift: shift && { ...shift, people },
      source,
    }));
  });
}

function readWorkingTime(
  row: RowReader,
  daysColumn: string,
  fromColumn: string,
  toColumn: string,
  hoursColumn?: string,
): WorkingTime | undefined {
  const days = row.read(daysColumn, weekdays);
  const { from, minutes } = readShift(row, fromColumn, toColumn, hoursColumn);
  if (from !== undefined && minutes !== undefined) return { weekdays: days ?? EVERY_WEEKDAY, from, minutes };
  if ((days || minutes !== undefined) && !row.hasError(toColumn))
    row.error(fromColumn, `${fromColumn} is blank. Type the time at which it begins.`);
  return undefined;
}
