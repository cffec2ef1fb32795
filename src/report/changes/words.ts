import type { Cover } from "../../planning/changes/cover";
import type { Repair, RepairProgress } from "../../planning/changes/repair";
import { hasBackups } from "../../problem/backups";
import { TOLERANCE } from "../../problem/bounds";
import { groupBy } from "../../problem/lists";
import type { Problem } from "../../problem/problem";
import type { Change, Published } from "../../problem/published";
import { type Cell, GONE, OFF, type Schedule } from "../../problem/schedule";
import { count, figure, list, rotationName, spokenPeriod, spokenPeriods } from "../../problem/words";
import { weeklyOnly } from "../backups/weekly-only";
import { checkHeadline, CUT_SHORT, headline } from "../headline";

/** The repair in plain words. It claims only what was proved. */
export function repairHeadline(
  problem: Problem,
  { outcome, changes, isFewest, kept, keptBreaches = [] }: Repair,
): string {
  if (outcome.status === "unknown") return headline(problem, outcome);
  if (outcome.status === "infeasible") {
    if (kept === 0) return headline(problem, outcome);
    const verdict = `No repair is possible while ${keptPart(problem, kept)} is kept.`;
    if (keptBreaches.length === 0) return verdict;
    const advice = "Edit the Schedule to show what happened, or keep less.";
    return `${verdict} The kept cells themselves break ${count(keptBreaches.length, "rule")}: ${keptBreaches[0].message} ${advice}`;
  }
  const state = checkHeadline(problem, outcome.review);
  const standing = weeklyOnly(
    hasBackups(problem),
    outcome.review.assessment.valid ? state : `${state} Those lie in the kept part.`,
  );
  if (changes.length === 0) return `Nothing had to change. ${standing}`;
  const changed = `${count(changes.length, "cell")} changed${isFewest ? ", the fewest possible" : ""}.`;
  if (outcome.status === "optimal") return `${changed} ${standing}`;
  const better = isFewest ? "another repair of that size may do better overall" : "a smaller repair may exist";
  return `${changed} ${standing} ${CUT_SHORT[outcome.ending]}, so ${better}.`;
}

export function keptPart({ periods }: Problem, kept: number): string {
  return kept < periods.length ? `everything before ${spokenPeriod(periods[kept])}` : "the whole schedule";
}

export function repairProgressLine({ changes, penalty }: RepairProgress): string {
  return `Best so far: ${count(changes, "cell")} changed${penalty === undefined ? "" : `, penalty ${figure(penalty)}`}.`;
}

/** A change by its names. */
export function describeChange(
  problem: Problem,
  { resident, period, from, to }: Change,
  lost: Published["lost"] = [],
): { resident: string; period: string; from: string; to: string } {
  const gone = (): string => lost.find(({ cell }) => cell?.resident === resident && cell.period === period)?.name ?? "";
  return {
    resident: problem.residents[resident].name,
    period: spokenPeriod(problem.periods[period]),
    from: from === GONE ? gone() : rotationName(problem, from),
    to: rotationName(problem, to),
  };
}

/** "Ana's Call, Sat 5 Jun" */
export function cellTitle(problem: Problem, schedule: Schedule, { resident, period }: Cell): string {
  const rotation = rotationName(problem, schedule[resident][period]);
  return `${problem.residents[resident].name}'s ${rotation}, ${spokenPeriod(problem.periods[period])}`;
}

export function coverTitle({ residents }: Problem, { kind, by }: Cover): string {
  return kind === "swap" ? `Swap with ${residents[by].name}` : `${residents[by].name} takes it`;
}

function moveWords(problem: Problem, { from, to }: Change): string {
  const [old, next] = [rotationName(problem, from), rotationName(problem, to)];
  return to === OFF ? "is off" : from === OFF ? `takes ${next}` : `moves from ${old} to ${next}`;
}

/** Each resident's moves, and what they do to the penalty. */
export function coverText(problem: Problem, { changes, rise, breachesLeft }: Cover): string {
  const moves = [...groupBy(changes, ({ resident }) => resident)].map(([resident, own]) => {
    const spoken = [...groupBy(own, (change) => moveWords(problem, change))].map(([move, cells]) => {
      const periods = cells.map(({ period }) => period);
      return `${move} (${spokenPeriods(problem, periods)})`;
    });
    return `${problem.residents[resident].name} ${list(spoken, Infinity)}.`;
  });
  const price =
    Math.abs(rise) < TOLERANCE ? "Same penalty." : `Penalty ${rise > 0 ? "up" : "down"} ${figure(Math.abs(rise))}.`;
  const left = breachesLeft > 0 ? [`Leaves ${count(breachesLeft, "broken rule")} elsewhere.`] : [];
  return [...moves, price, ...left].join(" ");
}
