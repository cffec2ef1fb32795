import type { Problem, Request } from "../problem/problem";
import type { Schedule } from "../problem/schedule";
import { selects } from "../problem/selection";
import { unmetRequests } from "../rules/core/requests";
import { spreadDenials } from "../rules/people/spread-denials";
import type { Reason } from "./conflicts/findings";
import { reasonOf } from "./conflicts/reason-text";

/**
 * The problem to explain a schedule by. A resident wants to know what a request collided with, whether the chief or
 * the search denied it. One that was set aside is left out where it is met by chance, and so stood in nobody's way,
 * and where a hard limit on denials would count it once it was open again.
 */
export function beforeDecisions(problem: Problem, schedule: Schedule): Problem {
  const unmet = unmetRequests(problem, schedule);
  const limits = problem.rules.filter(({ kind, penalty }) => kind === spreadDenials.name && !penalty);
  const isInPlay = ({ number, resident, decision }: Request): boolean =>
    decision !== "deny" || (unmet.has(number) && !limits.some(({ who }) => selects(who, resident)));
  return {
    ...problem,
    requests: problem.requests.filter(isInPlay).map((request) => ({ ...request, decision: undefined })),
  };
}

/** A request that the chief denied, and that collides with nothing, lost to that decision and not to the soft rules. */
export function givenDecisions(problem: Problem, reason: Reason): Reason {
  const isSetAside = problem.requests.some(({ number, decision }) => number === reason.request && decision === "deny");
  return isSetAside && reason.kind === "outweighed" ? reasonOf(problem, reason.request, "set aside") : reason;
}
