import { ramahiCall } from "../instances/ramahi-call";
import { seeded } from "../race/entries";
import { lineUp, runRaces } from "../race/races";
import { FIRST_AGAINST_MIP, printLeads, PROOF_AGAINST_ALL, speedTargets } from "../race/targets";
import type { Suite } from "../suite";
import { blocks } from "./blocks";

export const call: Suite = {
  name: "call",
  title: "Call at 100 × 35",
  async run(options, earlier) {
    const entries = seeded("call", (seed) => ramahiCall("nested", seed), lineUp(options), options);
    const races = await runRaces(entries, options);
    printLeads(races, PROOF_AGAINST_ALL);
    printLeads(races, FIRST_AGAINST_MIP);
    const tests = earlier.get(blocks.name)?.races ?? [];
    const together = tests.length > 0 ? speedTargets(`${blocks.title}, and call`, [...tests, ...races]) : [];
    return { races, targets: [...speedTargets(this.title, races), ...together] };
  },
};
