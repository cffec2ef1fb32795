import type { Assessment, DemandTally, DutyReading, RequirementTally, Sharing } from "../problem/findings";
import type { Schedule } from "../problem/schedule";
import type { DailyTurns } from "./daily-turns";
import type { Explanation } from "./explain/explanation";

/** A schedule with all that the result sheets say of it. */
export interface Review {
  readonly schedule: Schedule;
  readonly assessment: Assessment;
  readonly requirements: readonly RequirementTally[];
  readonly demands: readonly DemandTally[];
  /** Empty for a block schedule that has no Balance rule. */
  readonly fairness: readonly Sharing[];
  /** Empty where no duty-hour limit applies. */
  readonly dutyHours: readonly DutyReading[];
  /** Only for a block schedule with dates and a Turns table. */
  readonly turns?: DailyTurns;
}

/** Why a search ended without a proof. */
export type Ending = "time limit" | "stopped" | "too large" | "crashed" | "method ended";

export type Outcome =
  | { readonly status: "optimal"; readonly review: Review; readonly bound: number }
  | { readonly status: "feasible"; readonly review: Review; readonly bound: number; readonly ending: Ending }
  | { readonly status: "infeasible"; readonly explanation?: Explanation }
  | { readonly status: "unknown"; readonly ending: Ending };

export interface Progress {
  /** Of the best schedule so far, which has passed the checker. */
  readonly best?: { readonly penalty: number; readonly denied: number };
  /** No schedule has a lower penalty than this. */
  readonly bound: number;
}

/** A yes has passed the checker, and a no is a proof. */
export type Answer = "yes" | "no" | "undecided";
