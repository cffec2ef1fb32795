import type { Problem } from "../problem/problem";
import type { Schedule } from "../problem/schedule";
import { deniedRequests } from "../rules/core/requests";
import type { Reason } from "./conflicts/findings";
import { reasonOf } from "./conflicts/reason-text";

/**
 * The problem to explain a schedule by. A resident wants to know what a request collided with, whether the chief or
 * the search denied it. One that was set aside and is met by chance stood in nobody's way, and is left out.
 */
export function beforeDecisions(problem: Problem, schedule: Schedule): Problem {
  const open = problem.requests.map((request) => ({ ...request, decision: undefined }));
  const unmet = deniedRequests({ ...problem, requests: open }, schedule);
  return {
    ...problem,
    requests: open.filter((each, at) => problem.requests[at].decision !== "deny" || unmet.includes(each)),
  };
}

/** A request that the chief denied, and that collides with nothing, lost to that decision and not to the soft rules. */
export function givenDecisions(problem: Problem, reason: Reason): Reason {
  const isSetAside = problem.requests.some(({ number, decision }) => number === reason.request && decision === "deny");
  return isSetAside && reason.kind === "outweighed" ? reasonOf(problem, reason.request, "set aside") : reason;
}
