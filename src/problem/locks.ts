import type { Problem, Rule } from "./problem";
import { OFF } from "./schedule";
import type { PeriodSelection } from "./selection";
import type { Source } from "./source";

export interface Pin {
  readonly resident: number;
  readonly rotation: number;
  readonly when: PeriodSelection;
  readonly source: Source;
}

/** An Always rule. Unlike `Always Off`, an empty cell that is pinned asks nothing of the evening before. */
export function lockRule({ residents, rotations }: Pick<Problem, "residents" | "rotations">, pin: Pin): Rule {
  const { resident, rotation, when, source } = pin;
  const held = { members: [rotation], label: rotation === OFF ? "Off" : rotations[rotation].name };
  const who = { members: [resident], label: residents[resident].name };
  return { kind: "Always", who, rotation: held, when, other: held, source, isLock: true };
}

/** The locked periods of each resident. */
export function lockedPeriods({ residents, rules }: Problem): ReadonlySet<number>[] {
  const locked = residents.map(() => new Set<number>());
  for (const { who, when } of rules.filter(({ isLock }) => isLock)) {
    for (const period of when.members) locked[who.members[0]].add(period);
  }
  return locked;
}
