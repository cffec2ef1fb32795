import { duration } from "../markdown";
import { type Contestant, isProved, type Race, resultOf } from "./result";

/** A contestant's average time over several seeds, and how the runs without a proof ended. */
export function timeSummary(
  races: readonly Race[],
  contestant: Contestant,
  average: (values: readonly number[]) => number,
): string {
  const results = races.flatMap((race) => resultOf(race, contestant) ?? []);
  if (results.length === 0) return "";
  const unproved = results.filter((result) => !isProved(result));
  const isCut = unproved.some(({ seconds, limit }) => seconds >= limit);
  const time = `${isCut ? "> " : ""}${duration(average(results.map(({ seconds, limit }) => Math.min(seconds, limit))))}`;
  const endings = [...new Set(unproved.map(({ status }) => status))].join(" or ");
  return unproved.length === 0 ? time : `${time} (${unproved.length} of ${results.length} ${endings})`;
}
