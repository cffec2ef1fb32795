import { Faults } from "./faults";
import type { FoundTables } from "./find-tables";
import { readCalendar } from "./read-calendar";
import { SettingRows } from "./read-settings";
import type { Calendar } from "./timeline";
import { EVERY_WEEKDAY, weekdays } from "./when";

/** The calendar alone, whatever is wrong in the other tables. */
export function calendarOf(tables: FoundTables): Calendar {
  const faults = new Faults();
  const settings = new SettingRows(tables.Settings, faults);
  return readCalendar(tables, settings, settings.read("Days", weekdays) ?? EVERY_WEEKDAY, faults);
}
