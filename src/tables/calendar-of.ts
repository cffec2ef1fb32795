import type { Problem } from "../problem/problem";
import { Faults } from "./faults";
import type { FoundTables } from "./find-tables";
import { readCalendar } from "./read-calendar";
import { SettingRows } from "./read-settings";
import type { Selectors } from "./scope";
import type { Calendar } from "./timeline";
import { EVERY_WEEKDAY, weekdays, WhenReader } from "./when";
import { RotationReader } from "./which-rotation";
import { WhoReader } from "./who";

/** For reading the cells of a sound workbook again. */
export function selectorsOf({ residents, rotations }: Problem, calendar: Calendar): Selectors {
  return { who: new WhoReader(residents), rotation: new RotationReader(rotations), when: new WhenReader(calendar) };
}

/** The calendar alone, whatever is wrong in the other tables. */
export function calendarOf(tables: FoundTables): Calendar {
  const faults = new Faults();
  const settings = new SettingRows(tables.Settings, faults);
  return readCalendar(tables, settings, settings.read("Days", weekdays) ?? EVERY_WEEKDAY, faults);
}
