import type { Problem } from "../problem/problem";
import { OFF, type Schedule } from "../problem/schedule";
import { range } from "../problem/selection";
import { groupBy } from "./groups";

/** For each period, the names on each rotation that has any. */
export type Roster = readonly ReadonlyMap<number, readonly string[]>[];

export function rosterOf({ residents, periods }: Problem, schedule: Schedule): Roster {
  return periods.map((_, period) => {
    const teams = groupBy(range(0, residents.length), (resident) => schedule[resident][period]);
    teams.delete(OFF);
    return new Map([...teams].map(([rotation, team]) => [rotation, team.map((resident) => residents[resident].name)]));
  });
}

/** The rotations that somebody is on in these periods, in the table's order. */
export function staffedRotations(roster: Roster, periods: readonly number[]): number[] {
  return [...new Set(periods.flatMap((period) => [...roster[period].keys()]))].sort((one, other) => one - other);
}
