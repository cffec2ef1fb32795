import { GUO_KINDS, GUO_SIZES, guoBasic, guoName } from "../instances/guo-basic";
import { printTable, say } from "../markdown";
import { racesOf, seeded } from "../race/entries";
import { runRaces } from "../race/races";
import { timeSummary } from "../race/summary";
import { mean } from "../statistics";
import type { Suite } from "../suite";

/** Table 5: for each size, the seconds of types 1 to 4. His limit was 3600. */
const HIS_MIP = [
  [0.06, 3.15, 2.69, 1.25],
  [0.5, 210, 193, 176],
  [3.11, 3600, 3600, 3600],
];
const HIS_GREEDY = [
  [0.01, 0.01, 0.01, 0.01],
  [0.01, 0.06, 0.05, 0.04],
  [0.07, 0.52, 0.52, 0.4],
];

const ROWS = GUO_SIZES.flatMap((size, row) =>
  GUO_KINDS.map((kind, column) => ({ kind, size, mip: HIS_MIP[row][column], greedy: HIS_GREEDY[row][column] })),
);

export const papersGuo: Suite = {
  name: "papers-guo",
  title: "Guo's Table 5: the greedy heuristic against the integer program",
  async run(options) {
    const entries = ROWS.flatMap(({ kind, size }) =>
      seeded(guoName(kind, size), (seed) => guoBasic(kind, size, seed), ["greedy", "mip"], options),
    );
    const races = await runRaces(entries, options, { peerLimit: 5, uncut: true });
    say("Means. His are over 20 instances, with CPLEX 12.5 on a Core i7-930. None of his random kind had a schedule.");
    printTable(
      ["Instances", "Our MIP", "His", "Our greedy", "His"],
      ROWS.flatMap(({ kind, size, mip, greedy }) => {
        const name = guoName(kind, size);
        const some = racesOf(name, races);
        if (some.length === 0) return [];
        return [[name, timeSummary(some, "mip", mean), `${mip} s`, timeSummary(some, "greedy", mean), `${greedy} s`]];
      }),
    );
    return { targets: [] };
  },
};
