import { formulationsOf, LEMAY_TESTS, lemayTest } from "../instances/lemay-blocks";
import { seeded } from "../race/entries";
import { lineUp, runRaces } from "../race/races";
import { FIRST_AGAINST_MIP, printLeads, PROOF_AGAINST_ALL, speedTargets } from "../race/targets";
import type { Suite } from "../suite";

export const blocks: Suite = {
  name: "blocks",
  title: "Lemay's Tests 1 to 8",
  async run(options) {
    const entries = LEMAY_TESTS.flatMap((test) => {
      const formulations = formulationsOf(test).filter((name) => options.formulations.includes(name));
      return seeded(`test${test}`, (seed) => lemayTest(test, seed), lineUp(options, formulations), options);
    });
    const races = await runRaces(entries, options);
    printLeads(races, PROOF_AGAINST_ALL);
    printLeads(races, FIRST_AGAINST_MIP);
    return { races, targets: speedTargets(this.title, races) };
  },
};
