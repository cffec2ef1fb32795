import type { Assessment, Violation } from "../../problem/findings";
import type { Problem, Row } from "../../problem/problem";
import { type Change, withChanges } from "../../problem/published";
import { type Cell, OFF, type Schedule } from "../../problem/schedule";
import { range, selects } from "../../problem/selection";
import { assess } from "../../rules/assess";
import type { Job, Running } from "../workers";

/** The kinds of rule that compare residents. */
const ABOUT_GROUPS = ["Balance", "Together", "Apart", "Spread denials"];

export interface CoverQuestion {
  readonly problem: Problem;
  readonly schedule: Schedule;
  readonly cell: Cell;
  /** No swap is paid back in the first so many periods. */
  readonly kept?: number;
}

/** One way for somebody else to take a cell's rotation. */
export interface Cover {
  readonly kind: "substitution" | "swap";
  readonly by: number;
  readonly changes: readonly Change[];
  /** Of the schedule afterwards, and how much more that is than now. */
  readonly penalty: number;
  readonly rise: number;
  /** The breaches elsewhere, which were there before. */
  readonly breachesLeft: number;
}

type Candidate = Pick<Cover, "kind" | "by" | "changes">;

/** Every cover, best first, found in a worker. `undefined` after Stop. */
export function whoCanCover(question: CoverQuestion, { startWorker, signal }: Running): Promise<Cover[] | undefined> {
  const worker = startWorker();
  return new Promise<Cover[] | undefined>((resolve, reject) => {
    signal?.addEventListener("abort", () => resolve(undefined));
    worker.run("findCovers", question).then(resolve, reject);
  }).finally(() => worker.stop());
}

export const findCovers: Job<CoverQuestion, never, Cover[]> = async (question) => {
  const { schedule, cell } = question;
  const problem = periodByPeriod(question.problem, schedule);
  const now = assess(problem, schedule);
  const mayStay = toleranceOf(now, cell);
  const covers = candidatesFor(question).flatMap((candidate) => {
    const after = withChanges(schedule, candidate.changes);
    // Most candidates fail on the two residents' own totals and runs, which are far quicker to check than everyone's.
    if (!breachesOf(assess(rowsOnly(problem, [cell.resident, candidate.by]), after)).every(mayStay)) return [];
    const assessment = assess(problem, after);
    const [{ penalty }, breaches] = [assessment, breachesOf(assessment)];
    return breaches.every(mayStay)
      ? { ...candidate, penalty, rise: penalty - now.penalty, breachesLeft: breaches.length }
      : [];
  });
  return covers.sort(
    (a, b) => a.breachesLeft - b.breachesLeft || a.penalty - b.penalty || a.changes.length - b.changes.length,
  );
};

function breachesOf({ violations }: Assessment): Violation[] {
  return violations.filter(({ hard }) => hard);
}

/** A breach may stay if it was there before, and is not at the cell itself. */
function toleranceOf(now: Assessment, cell: Cell): (breach: Violation) => boolean {
  const before = breachesOf(now);
  return ({ source, message, cells }) =>
    before.some((old) => old.source === source && old.message === message) &&
    !cells.some(({ resident, period }) => resident === cell.resident && period === cell.period);
}

/** The same problem with each broken leave or pin cut into its periods, so that they can be covered one by one. */
function periodByPeriod(problem: Problem, schedule: Schedule): Problem {
  const broken = new Set(breachesOf(assess(problem, schedule)).map(({ source }) => source));
  const cut = <Item extends Pick<Row, "when" | "source">>(row: Item): Item[] =>
    broken.has(row.source)
      ? row.when.members.map((period) => ({ ...row, when: { members: [period], label: "" } }))
      : [row];
  const rules = problem.rules.flatMap((rule) => (["Always", "Never"].includes(rule.kind) ? cut(rule) : rule));
  return { ...problem, rules, requests: problem.requests.flatMap(cut) };
}

/** The rows that judge each resident alone, for these residents alone. */
function rowsOnly(problem: Problem, residents: readonly number[]): Problem {
  const narrowed = <Item extends Row>(row: Item): Item => ({
    ...row,
    who: { ...row.who, members: residents.filter((resident) => selects(row.who, resident)) },
  });
  const rules = problem.rules.filter(({ penalty, kind }) => !penalty && !ABOUT_GROUPS.includes(kind)).map(narrowed);
  return {
    ...problem,
    demands: [],
    requests: [],
    preferences: [],
    requirements: problem.requirements.map(narrowed),
    rules,
  };
}

function candidatesFor({ problem, schedule, cell, kept = 0 }: CoverQuestion): Candidate[] {
  const { resident, period } = cell;
  const rotation = schedule[resident][period];
  const found = new Map<string, Candidate>();
  const offer = (kind: Cover["kind"], by: number, moves: readonly Omit<Change, "from">[]): void => {
    const changes = moves
      .map((move) => ({ ...move, from: schedule[move.resident][move.period] }))
      .filter(({ from, to }) => from !== to)
      .sort((a, b) => a.period - b.period || a.resident - b.resident);
    const key = JSON.stringify(changes);
    if (!found.has(key)) found.set(key, { kind, by, changes });
  };
  for (const by of problem.rotations[rotation]?.who.members ?? []) {
    if (schedule[by][period] === rotation) continue;
    const stint = stintsAround(problem, [schedule[resident]], period);
    for (const instead of insteadOf(problem, cell)) {
      const moves = stint.flatMap((period) => [
        { resident, period, to: instead },
        { resident: by, period, to: rotation },
      ]);
      if (instead !== rotation) offer("substitution", by, moves);
    }
    const rows = [schedule[resident], schedule[by]];
    const given = stintsAround(problem, rows, period);
    for (const other of range(0, problem.periods.length)) {
      const taken = stintsAround(problem, rows, other);
      // A swap goes both ways, so the other must have work to hand back.
      if (other !== period && (schedule[by][other] === OFF || taken[0] < kept)) continue;
      const moves = [...new Set([...given, ...taken])].flatMap((period) => [
        { resident, period, to: schedule[by][period] },
        { resident: by, period, to: schedule[resident][period] },
      ]);
      offer("swap", by, moves);
    }
  }
  return [...found.values()];
}

/** Whoever is covered for goes off, or to what a pin or a granted request has for them then, such as leave. */
function insteadOf({ rules, requests }: Problem, { resident, period }: Cell): Set<number> {
  const wanted = [
    ...rules.filter(({ kind, who }) => kind === "Always" && selects(who, resident)),
    ...requests.filter((request) => request.decision === "grant" && request.resident === resident),
  ];
  return new Set([
    OFF,
    ...wanted.filter(({ when }) => selects(when, period)).flatMap(({ rotation }) => rotation.members),
  ]);
}

/** The fewest periods around this one that cut no stint in any of the rows. */
function stintsAround({ rotations }: Problem, rows: Schedule, period: number): number[] {
  const isEdge = (before: number): boolean =>
    rows.every((row) => {
      let first = before;
      while (first > 0 && row[first - 1] === row[before]) first--;
      return (before - first) % (rotations[row[before]]?.length ?? 1) === 0;
    });
  let [first, end] = [period, period + 1];
  while (!isEdge(first)) first--;
  while (!isEdge(end)) end++;
  return range(first, end);
}
