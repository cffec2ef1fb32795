import type { Bounds } from "./bounds";
import { MINUTES_PER_HOUR } from "./calendar";
import type { Problem, Requirement, Unit } from "./problem";
import type { Selection } from "./selection";

/** What a resident did of these rotations in earlier years, in periods or in hours. */
export function completedOn(
  problem: Problem,
  resident: number,
  { members }: Selection,
  unit: Unit = "periods",
): number {
  const { completed } = problem.residents[resident];
  if (!completed) return 0;
  const periods = (rotation: number): number => completed[rotation] ?? 0;
  if (unit === "periods") return members.reduce((total, rotation) => total + periods(rotation), 0);
  const minutes = (rotation: number): number => periods(rotation) * (problem.rotations[rotation]?.minutes ?? 0);
  return members.reduce((total, rotation) => total + minutes(rotation), 0) / MINUTES_PER_HOUR;
}

/** What is left of bounds on the whole residency. Whoever is already past Max gets no more, and breaks nothing. */
export function lessCompleted<Kind extends Bounds>(
  bounds: Kind,
  { rotation, unit }: Requirement,
  problem: Problem,
  resident: number,
): Kind {
  const done = completedOn(problem, resident, rotation, unit);
  const left = (bound?: number): number | undefined => (bound === undefined ? undefined : Math.max(0, bound - done));
  return { ...bounds, min: left(bounds.min), max: left(bounds.max) };
}
