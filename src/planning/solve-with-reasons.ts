import type { Problem } from "../problem/problem";
import { ConflictDesk } from "./conflicts/desk";
import type { Reason } from "./conflicts/findings";
import { reasonOf } from "./conflicts/reason-text";
import { beforeDecisions, givenDecisions } from "./decided-requests";
import type { Outcome, Review } from "./outcome";
import { solve } from "./solve";
import type { Running } from "./workers";

/** Of the time limit, the search leaves this much for the reasons. */
const RESERVE = { share: 0.05, mostSeconds: 3 };
/** However much time is left, a finished schedule waits no longer than this for them. */
const MOST_SECONDS = 8;

type SolveOptions = Parameters<typeof solve>[1];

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
  const { settings, requests } = problem;
  const deadline = Date.now() + 1000 * settings.timeLimit;
  const mayDeny = requests.some(({ decision }) => decision !== "grant");
  const reserve = mayDeny ? Math.min(RESERVE.share * settings.timeLimit, RESERVE.mostSeconds) : 0;
  const outcome = await solve(
    { ...problem, settings: { ...settings, timeLimit: settings.timeLimit - reserve } },
    options,
  );
  if (!("review" in outcome)) return { outcome };
  if (outcome.review.assessment.denied.length === 0 && requests.every(({ decision }) => decision !== "deny"))
    return { outcome };
  onSolved?.();
  const seconds = Math.min(MOST_SECONDS, (deadline - Date.now()) / 1000);
  return { outcome, denials: await explain(problem, outcome.review, options, seconds) };
}

async function explain(problem: Problem, { schedule }: Review, running: Running, seconds: number): Promise<Denials> {
  const open = beforeDecisions(problem, schedule);
  const desk = new ConflictDesk(open, running);
  const metByChance = problem.requests
    .filter(({ number }) => !open.requests.some((request) => request.number === number))
    .map(({ number }) => reasonOf(problem, number, "granted"));
  // The desk would let a slow step run over.
  const timer = setTimeout(() => desk.close(), 1000 * Math.max(0, seconds));
  try {
    const found = seconds > 0 ? await desk.whyDenied(schedule, { seconds }) : [];
    const reasons = found.filter(({ kind }) => kind !== "undecided").map((reason) => givenDecisions(problem, reason));
    return { reasons: [...reasons, ...metByChance], cutoff: running.signal?.aborted ? "stopped" : "time limit" };
  } catch {
    // The schedule stands without its reasons.
    return { reasons: metByChance, cutoff: "crashed" };
  } finally {
    clearTimeout(timer);
    desk.close();
  }
}
