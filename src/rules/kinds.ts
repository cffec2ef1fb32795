import { callEvery } from "./duty/call-every";
import { daysFree } from "./duty/days-free";
import { hoursAWeek } from "./duty/hours-a-week";
import { longestShift } from "./duty/longest-shift";
import { longestStretch } from "./duty/longest-stretch";
import { rest, restAfterCall, restAsLongAsShift, restBetweenShifts } from "./duty/rest";
import type { RuleKind } from "./kind";
import { always } from "./order/always";
import { followedBy } from "./order/followed-by";
import { inARow } from "./order/in-a-row";
import { never } from "./order/never";
import { notFollowedBy } from "./order/not-followed-by";
import { onlyWith } from "./order/only-with";
import { prerequisite } from "./order/prerequisite";
import { repeat } from "./order/repeat";
import { spacing } from "./order/spacing";
import { apart } from "./people/apart";
import { balance } from "./people/balance";
import { spreadDenials } from "./people/spread-denials";
import { together } from "./people/together";

/** In the order of the dropdown and of the reference page. */
export const RULE_KINDS: readonly RuleKind[] = [
  never,
  always,
  inARow,
  spacing,
  notFollowedBy,
  followedBy,
  prerequisite,
  onlyWith,
  repeat,
  together,
  apart,
  balance,
  spreadDenials,
  rest,
  hoursAWeek,
  daysFree,
  callEvery,
  longestStretch,
  restAfterCall,
  restBetweenShifts,
  longestShift,
  restAsLongAsShift,
];

export function ruleKind(name: string): RuleKind {
  const kind = RULE_KINDS.find((candidate) => candidate.name === name);
  if (!kind) throw new Error(`There is no rule kind "${name}".`);
  return kind;
}
