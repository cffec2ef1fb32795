import { calendarDate, type Day, DAYS_PER_WEEK, dayOf, weekdayOf } from "../../problem/calendar";
import type { Period } from "../../problem/problem";
import { list } from "../../problem/words";
import { type CellValue, isDateValue, SERIAL_OF_DAY_ZERO, type WorkbookCells } from "../../sheet/cells";
import { Faults } from "../faults";
import { findTables, type FoundRow, type FoundTable, valueIn } from "../find-tables";
import { changeRows } from "../input-rows";
import { dateValue, type InputRow, type InputValue } from "../input-tables";
import { type Change, NO_CHANGE } from "../next-month/change";
import { setDate } from "../next-month/dates";
import { SettingRows } from "../read-settings";
import { rowsOf } from "../row-reader";
import { fullDate } from "../sentences/facts";
import type { FinishedYear } from "./year";

const WEEKS_A_YEAR = 52;

function anniversary(day: Day): Day {
  const { year, month, date } = calendarDate(day);
  return dayOf(year + 1, month, date);
}

/** Where the edge between two periods lies next year. Blocks that begin on one weekday keep it, and others their date. */
function edgeMover(periods: readonly Period[], first: Day, after: Day): (edge: Day) => Day {
  const weekdays = new Set(periods.slice(1).map(({ start = 0 }) => weekdayOf(start)));
  if (periods.length < 3 || weekdays.size > 1) return anniversary;
  if (anniversary(first) === after)
    return (edge) => (edge === first || edge === after ? anniversary(edge) : edge + WEEKS_A_YEAR * DAYS_PER_WEEK);
  const weeks = Math.max(WEEKS_A_YEAR, Math.round((after - first) / DAYS_PER_WEEK));
  return (edge) => edge + weeks * DAYS_PER_WEEK;
}

export function moveCalendar(cells: WorkbookCells, { problem: { periods } }: FinishedYear): Change {
  const [first, last] = [periods[0].start, periods[periods.length - 1].end];
  if (first === undefined || last === undefined) return NO_CHANGE;
  const move = edgeMover(periods, first, last + 1);
  const [start, end] = [move(first), move(last + 1) - 1];
  const { Settings: settings, Periods: table } = findTables(cells);
  const moved = rowsOf(table, new Faults()).map(({ source }, index): [number, InputRow] => {
    const { start = 0, end = 0 } = periods[index];
    return [source.row, { Start: dateValue(move(start)), End: dateValue(move(end + 1) - 1) }];
  });
  return {
    edits: [
      ...(settings ? [...setDate(settings, "Start", start), ...setDate(settings, "End", end)] : []),
      ...(table ? changeRows(cells, table, new Map(moved)) : []),
    ],
    sentences: [`The schedule will run from ${fullDate(start)} to ${fullDate(end)}.`],
    overwrites: [settings, table].flatMap((each) => (each?.rows.length ? each.sheet.name : [])),
  };
}

/** Nothing where the cell names no year. */
function aYearLater(value: CellValue): InputValue | undefined {
  if (isDateValue(value)) return dateValue(anniversary(Math.floor(value.serial) - SERIAL_OF_DAY_ZERO));
  if (typeof value !== "string") return undefined;
  const later = value
    .replace(/\b20\d\d\b/g, (year) => String(Number(year) + 1))
    .replace(/\b(\d\d?([/.])\d\d?\2)(\d\d)\b/g, (_, day: string, __, year: string) => `${day}${Number(year) + 1}`);
  return later === value ? undefined : later;
}

/** Dates in the rules, and names of periods such as "Jul 2027", move with the year. */
export function moveDates(cells: WorkbookCells): Change {
  const tables = findTables(cells);
  const holidays = new SettingRows(tables.Settings, new Faults()).row("Holidays")?.source.row;
  const columnsOf = ({ name }: FoundTable, { source }: FoundRow): string[] => {
    if (name === "Settings") return source.row === holidays ? ["Value"] : [];
    return name === "Periods" ? ["Name", "Groups"] : ["When", "Starts"];
  };
  const changes = Object.values(tables).flatMap((table) => {
    const rows = table.rows.flatMap((row): [number, InputRow][] => {
      const later = columnsOf(table, row).map((column) => [column, aYearLater(valueIn(table, row, column))]);
      const changed = later.filter(([, value]) => value !== undefined);
      return changed.length > 0 ? [[row.source.row, Object.fromEntries(changed)]] : [];
    });
    return rows.length > 0 ? [{ table, edits: changeRows(cells, table, new Map(rows)) }] : [];
  });
  if (changes.length === 0) return NO_CHANGE;
  const names = list(changes.map(({ table }) => table.name));
  return {
    edits: changes.flatMap(({ edits }) => edits),
    sentences: [`Dates in ${names} move on by a year. Check those that go by weekday, such as Thanksgiving.`],
    overwrites: changes.map(({ table }) => table.sheet.name),
  };
}
