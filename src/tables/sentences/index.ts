import type { Problem } from "../../problem/problem";
import { cellOf, type Source } from "../../problem/source";
import type { WorkbookCells } from "../../sheet/cells";
import { calendarOf, selectorsOf } from "../calendar-of";
import { Faults } from "../faults";
import { findTables, type FoundTables } from "../find-tables";
import { requestRows } from "../form-rows";
import { boundRows } from "../grid-rows";
import { SettingRows } from "../read-settings";
import { type RowReader, rowsOf } from "../row-reader";
import { SETTINGS, type TableName } from "../schema";
import type { Selectors } from "../scope";
import { isBlank, textOf } from "../text";
import { absenceSentence, dutySentence, staffingSentence } from "./days";
import { completedSentence, previousDaySentence, type Reading, totalSentence } from "./earlier";
import { periodSentence, residentSentence, rotationSentence, settingValues, turnSentence } from "./facts";
import { labelsFor } from "./labels";
import { demandSentence, preferenceSentence, requestSentence } from "./wishes";
import { requirementSentence, ruleSentence, understood } from "./wishes";

export interface RowSentence {
  readonly sheet: string;
  readonly row: number;
  /** The whole row, such as "A7:F7". */
  readonly cells: string;
  /** Put into words only when asked, since a table may have thousands of rows. */
  say(): string;
}

export interface TableSentences {
  readonly name: TableName;
  readonly rows: readonly RowSentence[];
}

/** Gives nothing for a row that has no effect. */
type Speaker = (row: RowReader) => string | undefined;

/** Every row of every table, as Solve understands it. */
export function sentencesOf(cells: WorkbookCells, problem: Problem): TableSentences[] {
  const [tables, faults] = [findTables(cells), new Faults()];
  const selectors = selectorsOf(problem, calendarOf(tables));
  const speakers = speakersFor(tables, problem, selectors, faults);
  return Object.values(tables).flatMap((table) => {
    const speak = speakers[table.name] ?? asTyped;
    const readers = table.grid
      ? boundRows(table, selectors, faults)
      : table.form
        ? requestRows(table, selectors.who, problem, faults)
        : rowsOf(table, faults);
    const rows = readers.map((row) => ({
      sheet: table.sheet.name,
      row: row.source.row,
      cells: `${cellOf(row.source)}:${cellOf(row.source, Object.keys(row.source.columns).pop())}`,
      say: () => polished(speak(row) ?? `Not used: ${valuesOf(row).join(", ")}`),
    }));
    return rows.length > 0 ? [{ name: table.name, rows }] : [];
  });
}

function speakersFor(
  tables: FoundTables,
  problem: Problem,
  selectors: Selectors,
  faults: Faults,
): Partial<Record<TableName, Speaker>> {
  const settings = new SettingRows(tables.Settings, faults);
  const calendar = calendarOf(tables);
  const labels = labelsFor(problem);
  const reading: Reading = { problem, labels, selectors, calendar };
  const periodRows = rowsOf(tables.Periods, faults).map(({ source }, index) => ({ source, index }));
  const values = settingValues(problem);
  const settingRows = SETTINGS.flatMap(({ name }) => {
    const row = settings.row(name);
    const value = (): string => values[name] ?? (row?.text("Value") || "the default");
    return row ? [{ source: row.source, say: (): string => `${name}: ${value()}` }] : [];
  });
  const rules = bySource(problem.rules, (rows) => ruleSentence(understood(rows, labels), problem));
  return {
    Residents: bySource(problem.residents, (rows) => residentSentence(rows, problem)),
    Rotations: bySource(problem.rotations, (rows) => rotationSentence(rows, problem, labels)),
    Periods: bySource(periodRows, ([{ index }]) => periodSentence(problem.periods[index])),
    Demands: bySource(problem.demands, (rows) => demandSentence(understood(rows, labels), problem)),
    Requirements: bySource(problem.requirements, (rows) => requirementSentence(understood(rows, labels), problem)),
    Rules: rules,
    Requests: bySource(problem.requests, ([row]) => requestSentence(row, problem, labels)),
    Preferences: bySource(problem.preferences, (rows) => preferenceSentence(rows, problem, labels)),
    Settings: bySource(settingRows, ([row]) => row.say()),
    "Previous days": (row) => previousDaySentence(row, reading),
    "Carried totals": (row) => totalSentence(row, reading),
    Completed: (row) => completedSentence(row, reading),
    Turns: bySource(problem.turns, ([row]) => turnSentence(row, labels)),
    "Locked cells": rules,
    Staffing: bySource(problem.backups?.staffing ?? [], (rows) => staffingSentence(rows, problem)),
    Duties: bySource(problem.backups?.duties ?? [], ([row]) => dutySentence(row, problem, labels)),
    Absences: bySource(problem.backups?.absences ?? [], ([row]) => absenceSentence(row, problem)),
  };
}

/** Speaks of all that one row has become. Two tables may lie side by side on a sheet, so the column counts too. */
function bySource<Item extends { source: Source }>(items: readonly Item[], say: (items: Item[]) => string): Speaker {
  const keyOf = (source: Source): string => `${source.sheet}!${cellOf(source)}`;
  let index: Map<string, Item[]> | undefined;
  return ({ source }) => {
    if (!index) {
      index = new Map();
      for (const item of items) {
        const key = keyOf(item.source);
        if (!index.get(key)?.push(item)) index.set(key, [item]);
      }
    }
    const found = index.get(keyOf(source));
    return found && say(found);
  };
}

function valuesOf(reader: RowReader): string[] {
  const values = reader.source.part ? reader.filled().map((column) => reader.value(column)) : reader.row.values;
  return values.filter((value) => !isBlank(value)).map(textOf);
}

function asTyped(row: RowReader): string {
  return row
    .filled()
    .map((column) => `${column}: ${row.text(column)}`)
    .join("; ");
}

/** The rules' own sentences say "in" before any When that is not a date. */
function polished(sentence: string): string {
  return sentence
    .replace(/ in (?=(week(day|end)s|holidays|all days|(Mon|Tues|Wednes|Thurs|Fri|Satur|Sun)days)\b)/, " on ")
    .replace(/^duty:/, "On duty:")
    .replace(/^each of /, "Each of ");
}
