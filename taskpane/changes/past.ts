import { dayOf } from "../../src/problem/calendar";
import type { Problem } from "../../src/problem/problem";

/** How many periods are over, where the schedule is under way. */
export function periodsPast({ periods }: Problem): number {
  const now = new Date();
  const today = dayOf(now.getFullYear(), now.getMonth() + 1, now.getDate());
  return Math.max(
    0,
    periods.findIndex(({ end }) => end !== undefined && end >= today),
  );
}
