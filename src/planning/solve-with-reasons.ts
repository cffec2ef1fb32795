import type { Problem } from "../problem/problem";
import { unmetRequests } from "../rules/core/requests";
import { ConflictDesk } from "./conflicts/desk";
import type { Reason } from "./conflicts/findings";
import { reasonOf } from "./conflicts/reason-text";
import { beforeDecisions, givenDecisions } from "./decided-requests";
import type { Outcome, Review } from "./outcome";
import type { SolveOptions } from "./race";
import { solve } from "./solve";
import type { Running } from "./workers";

/** Of the time limit, the search leaves this much for the reasons. */
const RESERVE = { share: 0.05, mostSeconds: 3 };
/** However much time is left, a finished schedule waits no longer than this for them. */
const MOST_SECONDS = 8;

export interface Denials {
  /** A denied request that has none here was not reached. */
  readonly reasons: readonly Reason[];
  /** Why, if so. */
  readonly cutoff: "time limit" | "stopped" | "crashed";
}

export interface Explained {
  readonly outcome: Outcome;
  readonly denials?: Denials;
}

/** Solves, and then finds why each denied request is denied, all within the time limit. Stop ends either at once. */
export async function solveWithReasons(
  problem: Problem,
  options: SolveOptions,
  onSolved?: () => void,
): Promise<Explained> {
  const deadline = Date.now() + 1000 * problem.settings.timeLimit;
  const outcome = await solve(
    { ...problem, settings: { ...problem.settings, timeLimit: secondsToSearch(problem) } },
    options,
  );
  if (!("review" in outcome) || !hasDenials(problem, outcome.review)) return { outcome };
  onSolved?.();
  return { outcome, denials: await denialsOf(problem, outcome.review, options, deadline) };
}

/** The time limit, less what is kept for the reasons. */
export function secondsToSearch({ requests, settings: { timeLimit } }: Problem): number {
  const mayDeny = requests.some(({ decision }) => decision !== "grant");
  return timeLimit - (mayDeny ? Math.min(RESERVE.share * timeLimit, RESERVE.mostSeconds) : 0);
}

export function hasDenials({ requests }: Problem, { assessment }: Review): boolean {
  return assessment.denied.length > 0 || requests.some(({ decision }) => decision === "deny");
}

export async function denialsOf(
  problem: Problem,
  { schedule }: Review,
  running: Running,
  deadline: number,
): Promise<Denials> {
  const seconds = Math.min(MOST_SECONDS, (deadline - Date.now()) / 1000);
  const [open, unmet] = [beforeDecisions(problem, schedule), unmetRequests(problem, schedule)];
  const desk = new ConflictDesk(open, running);
  const leftOut = problem.requests
    .filter(({ number }) => !open.requests.some((request) => request.number === number))
    .map(({ number }) => reasonOf(problem, number, unmet.has(number) ? "set aside" : "granted"));
  // The desk would let a slow step run over.
  const timer = setTimeout(() => desk.close(), 1000 * Math.max(0, seconds));
  try {
    const found = seconds > 0 ? await desk.whyDenied(schedule, { seconds }) : [];
    const reasons = found.filter(({ kind }) => kind !== "undecided").map((reason) => givenDecisions(problem, reason));
    return { reasons: [...reasons, ...leftOut], cutoff: running.signal?.aborted ? "stopped" : "time limit" };
  } catch {
    // The schedule stands without its reasons.
    return { reasons: leftOut, cutoff: "crashed" };
  } finally {
    clearTimeout(timer);
    desk.close();
  }
}
