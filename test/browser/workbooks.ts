import { dayOf } from "../../src/problem/calendar";
import { range } from "../../src/problem/selection";
import { dateValue, type InputTables } from "../../src/tables/input-tables";

/** Three residents share June's nights. All ask for the 5th off, so one request must be denied. */
export const JUNE = {
  Residents: [{ Name: "Ana" }, { Name: "Ben" }, { Name: "Cleo" }],
  Rotations: [{ Name: "Call" }],
  Demands: [{ Rotation: "Call", Min: 1, Max: 1 }],
  Rules: [{ Rule: "Balance", Rotation: "Call", Max: 2 }],
  Requests: ["Ana", "Ben", "Cleo"].map((Resident) => ({ Resident, Request: "Off", When: "2027-06-05" })),
  Settings: [
    { Setting: "Start", Value: dateValue(dayOf(2027, 6, 1)) },
    { Setting: "End", Value: dateValue(dayOf(2027, 6, 30)) },
  ],
} satisfies InputTables;

/**
 * Colours Mycielski's graph of 95 vertices with six wards, where it needs seven. No solver proves that in a test's
 * time. With a price on the rules, a schedule is found at once and is never proved the best.
 */
export function endless(timeLimit: number, penalty?: number): InputTables {
  let [size, pairs] = [2, [[0, 1]]];
  for (; size < 95; size = 2 * size + 1) {
    const shadows = pairs.flatMap(([a, b]) => [
      [a, size + b],
      [b, size + a],
    ]);
    pairs = [...pairs, ...shadows, ...range(size, 2 * size).map((shadow) => [shadow, 2 * size])];
  }
  return {
    Residents: range(0, size).map((number) => ({ Name: `Resident ${number}` })),
    Rotations: [..."ABCDEF"].map((letter) => ({ Name: `Ward ${letter}`, Groups: "Wards" })),
    Periods: [{ Name: "Block 1" }],
    Rules: pairs.map(([a, b]) => ({
      Rule: "Apart",
      Who: `Resident ${a}, Resident ${b}`,
      Rotation: "each Wards",
      Penalty: penalty,
    })),
    Settings: [{ Setting: "Time limit", Value: timeLimit }],
  };
}
