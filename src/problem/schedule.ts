/** An empty cell. */
export const OFF = -1;

/** In a published schedule only: a rotation that the tables no longer have. */
export const GONE = -2;

/** `schedule[resident][period]` is a rotation's index, or `OFF`. */
export type Schedule = readonly (readonly number[])[];

export interface Cell {
  readonly resident: number;
  readonly period: number;
}
