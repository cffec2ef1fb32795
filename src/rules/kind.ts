import type { ModelBuilder } from "../model/builder";
import type { DutyReading, Violation } from "../problem/findings";
import type { Problem, Rule } from "../problem/problem";
import type { Schedule } from "../problem/schedule";

/** The columns of the Rules table that only some kinds use. Every kind takes Who and Penalty. */
export type RuleColumn = "Rotation" | "When" | "Other" | "Min" | "Max" | "Span" | "Unit";

/** What a rule needs to know beyond its own row. The reader names the cell where it is missing. */
export interface Needs {
  /** The periods are dated days or half-days. */
  readonly days?: boolean;
  /** These rotations have a length in hours. */
  readonly hours?: readonly number[];
  /** These rotations have clock times, unless their length is 0. */
  readonly times?: readonly number[];
}

export interface RuleKind {
  /** As it is typed in the Rule column. */
  readonly name: string;
  /** One line for the help and the reference page. */
  readonly meaning: string;
  /** What one unit of Penalty pays for: "a period". */
  readonly penaltyUnit: string;
  /** The columns that it reads. Something typed in another is pointed out. */
  readonly columns: readonly RuleColumn[];
  /** Each entry names columns of which at least one must be filled in. */
  readonly required?: readonly (readonly RuleColumn[])[];
  /** Min and Max are hours, or otherwise need not be whole numbers. */
  readonly fractional?: boolean;
  needs?(rule: Rule, problem: Problem): Needs;
  /** The row in a chief's words, without a full stop. */
  sentence(rule: Rule, problem: Problem): string;
  /** Reads a finished schedule. It shares no code with `encode`, so that each tests the other. */
  check(rule: Rule, problem: Problem, schedule: Schedule): Violation[];
  encode(rule: Rule, problem: Problem, model: ModelBuilder): void;
  /** For duty-hour limits: where each resident stands. */
  readings?(rule: Rule, problem: Problem, schedule: Schedule): DutyReading[];
}
