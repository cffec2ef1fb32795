import type { Cell, Schedule } from "./schedule";

/** Where a schedule lies on its sheet. Rows and columns count from 0, and -1 is one that the sheet lacks. */
export interface GridPlace {
  readonly sheet: string;
  readonly header: number;
  /** By resident, and by period. */
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

/** A name that the tables no longer have: of the rotation in a cell, or, without a cell, of a resident. */
export interface Lost {
  readonly name: string;
  readonly cell?: Cell;
}

/** A schedule that was made from earlier tables, laid over today's residents and periods. */
export interface Published {
  /** A cell may be `GONE`. Those that the sheet lacks are empty. */
  readonly schedule: Schedule;
  readonly place: GridPlace;
  readonly lost: readonly Lost[];
}

export interface Change extends Cell {
  readonly from: number;
  readonly to: number;
}

/** The cells that differ, row by row. */
export function changesBetween(before: Schedule, after: Schedule): Change[] {
  return after.flatMap((row, resident) =>
    row.flatMap((to, period) => {
      const from = before[resident][period];
      return from === to ? [] : [{ resident, period, from, to }];
    }),
  );
}

export function withChanges(schedule: Schedule, changes: readonly Change[]): Schedule {
  const rows = schedule.map((row) => [...row]);
  for (const { resident, period, to } of changes) rows[resident][period] = to;
  return rows;
}
