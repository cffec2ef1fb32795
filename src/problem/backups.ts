import type { Day } from "./calendar";
import type { Problem, Rule } from "./problem";
import { OFF, type Schedule } from "./schedule";
import { range, type Selection } from "./selection";
import type { Source } from "./source";

/**
 * How many people one rotation needs, and can use, on each of some days. Rows that share a day all hold. The rotation
 * is closed on a day that none of its rows has. A rotation with no row at all, such as leave, is outside the daily
 * life: its people are not moved and take no duty, and it is nobody's backup.
 */
export interface Staffing {
  readonly rotation: number;
  /** Ascending, as are all the lists of days here. */
  readonly days: readonly Day[];
  /** Soft, at the cost of a shortage. */
  readonly min?: number;
  readonly max?: number;
  readonly source: Source;
}

/** An overnight duty, after which the next day is off. It is filled up to `max`, or to `min` where there is no `max`. */
export interface Duty {
  readonly name: string;
  readonly days: readonly Day[];
  /** By the levels with which the schedule begins. */
  readonly who: Selection;
  readonly min?: number;
  readonly max?: number;
  readonly source: Source;
}

export interface KnownAbsence {
  readonly resident: number;
  readonly days: readonly Day[];
  readonly source: Source;
}

/** A resident's step to the next level. At most one for each resident. */
export interface LevelChange {
  readonly resident: number;
  readonly level: string;
  /** The first week at the new level: the first that begins on or after the date. */
  readonly period: number;
  /** Those whose `Who` selects the resident at the new level. */
  readonly rotations: readonly number[];
  readonly duties: readonly number[];
  /** The resident's row. */
  readonly source: Source;
}

export interface BackupSettings {
  /** For each resident and week: 0, 1 or 2. */
  readonly backups: number;
  /** The share of days, from 0 to 1, on which a resident is absent without notice. */
  readonly absenceRate: number;
  /** The mean length of such an absence, in days. At 1, each day is drawn on its own. */
  readonly spellDays: number;
  readonly scenarios: number;
  readonly dutiesAWeek: number;
  /** The duties are drawn without regard to the departments, as where someone else makes that roster. */
  readonly dutiesByLot: boolean;
  /** A run that begins in the first week must last the `Min` of `In a row`, too. */
  readonly fullFirstBlock: boolean;
  /** Rewards and the cost are never negative. */
  readonly dutyReward: number;
  readonly dayReward: number;
  /** On top of `dayReward`, for a day in the main department, the first backup and the second. */
  readonly planRewards: readonly [number, number, number];
  /** For each person by whom a department is short on a day. */
  readonly shortageCost: number;
}

export const DEFAULT_BACKUP_SETTINGS: BackupSettings = {
  backups: 1,
  absenceRate: 0.1,
  spellDays: 1,
  scenarios: 50,
  dutiesAWeek: 2,
  dutiesByLot: false,
  fullFirstBlock: false,
  dutyReward: 200,
  dayReward: 10,
  planRewards: [20, 10, 5],
  shortageCost: 50,
};

/** The daily life under a weekly schedule. Every period of its problem has dates, and lasts at most seven days. */
export interface Backups {
  readonly staffing: readonly Staffing[];
  readonly duties: readonly Duty[];
  readonly absences: readonly KnownAbsence[];
  readonly levelChanges: readonly LevelChange[];
  readonly settings: BackupSettings;
}

export type BackupProblem = Problem & { readonly backups: Backups };

/** The main schedule, and then one grid for each backup, with `OFF` where a cell has none. */
export type Plan = readonly Schedule[];

export function hasBackups(problem: Problem): problem is BackupProblem {
  return "backups" in problem && problem.backups !== undefined;
}

/**
 * Lets the main plan follow the level changes. Each rotation's `who` gains those who grow into it, and a hard Never
 * rule keeps them out in the other weeks. The reader calls this once, last.
 */
export function withLevelChanges(problem: BackupProblem): BackupProblem {
  const rules: Rule[] = [];
  const rotations = problem.rotations.map((rotation, index) => {
    const members = new Set(rotation.who.members);
    for (const { resident, period, source, rotations: later } of problem.backups.levelChanges) {
      const isGained = later.includes(index);
      if (isGained === members.has(resident)) continue;
      members.add(resident);
      const weeks = isGained ? range(0, period) : range(period, problem.periods.length);
      rules.push({
        kind: "Never",
        who: { members: [resident], label: problem.residents[resident].name },
        rotation: { members: [index], label: rotation.name },
        other: { members: [], label: "" },
        when: { members: weeks, label: `the weeks ${isGained ? "before" : "after"} the change of level` },
        source,
        isLevelChange: true,
      });
    }
    return { ...rotation, who: { ...rotation.who, members: [...members].sort((a, b) => a - b) } };
  });
  return { ...problem, rotations, rules: [...problem.rules, ...rules] };
}

/** Where the setting asks for it, makes each `In a row` rule's Min hold for a run that opens the schedule, too. */
export function withFullFirstBlocks(problem: BackupProblem): BackupProblem {
  if (!problem.backups.settings.fullFirstBlock) return problem;
  const rules = problem.rules.flatMap(({ kind, who, rotation, when, min = 1, penalty, source }): Rule[] => {
    if (kind !== "In a row" || min < 2 || !when.members.includes(0)) return [];
    const others = range(OFF, problem.rotations.length).filter((one) => !rotation.members.includes(one));
    // Where the history is known, the rule itself sees when the run began.
    const members = who.members.filter((resident) => !problem.history?.rows[resident]);
    const first = { members: [0], label: problem.periods[0].name };
    const other = { members: others, label: "anything else" };
    return [
      {
        kind: "Not followed by",
        who: { ...who, members },
        rotation,
        when: first,
        other,
        span: min - 1,
        penalty,
        source,
      },
    ];
  });
  return { ...problem, rules: [...problem.rules, ...rules] };
}

/** For each week, the rotations and the duties whose `Who` selects the resident at that week's level. */
export function accessOf(problem: BackupProblem, resident: number): Pick<LevelChange, "rotations" | "duties">[] {
  const { rotations, rules, periods, backups } = problem;
  const change = backups.levelChanges.find((one) => one.resident === resident);
  const isMine = ({ who }: { who: Selection }): boolean => who.members.includes(resident);
  const notYet = rules
    .filter((rule) => rule.isLevelChange && isMine(rule))
    .map(({ rotation }) => rotation.members[0])
    .filter((rotation) => change?.rotations.includes(rotation));
  const first = {
    rotations: range(0, rotations.length).filter((index) => isMine(rotations[index]) && !notYet.includes(index)),
    duties: range(0, backups.duties.length).filter((index) => isMine(backups.duties[index])),
  };
  return periods.map((_, period) => (change && period >= change.period ? change : first));
}
