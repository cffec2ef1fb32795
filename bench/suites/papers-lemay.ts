import { FORMULATIONS, formulationsOf, LEMAY_TESTS, type LemayTest, lemayTest } from "../instances/lemay-blocks";
import { printTable, say } from "../markdown";
import { racesOf, seeded } from "../race/entries";
import { runRaces } from "../race/races";
import { timeSummary } from "../race/summary";
import { median } from "../statistics";
import type { Suite } from "../suite";

/** From the text of chapter 3, which has the rest only as box plots. */
const HIS_FINDINGS: Readonly<Record<LemayTest, string>> = {
  1: "service: about 10 s",
  2: "service: about 10 s",
  3: "service: about 10 s",
  4: "service: 28 s",
  5: "service takes 66 s longer than pattern, nearly 4 times as long",
  6: "pattern has no advantage",
  7: "simple-activity: about 600 s; complex-activity: 25 s",
  8: "simple-activity is the faster",
};

export const papersLemay: Suite = {
  name: "papers-lemay",
  title: "Lemay's chapter 3: his formulations against each other",
  async run(options) {
    const entries = LEMAY_TESTS.flatMap((test) =>
      seeded(`test${test}`, (seed) => lemayTest(test, seed), formulationsOf(test), options),
    );
    const races = await runRaces(entries, options, { peerLimit: 20, uncut: true });
    say("Median times to the proof. His are over ten instances, with CPLEX 12.6 on a four-core Xeon E3-1230.");
    printTable(
      ["Test", ...FORMULATIONS, "His"],
      LEMAY_TESTS.flatMap((test) => {
        const some = racesOf(`test${test}`, races);
        const ours = FORMULATIONS.map((formulation) => timeSummary(some, formulation, median));
        return some.length === 0 ? [] : [[String(test), ...ours, HIS_FINDINGS[test]]];
      }),
    );
    return { targets: [] };
  },
};
