import { ED_SCENARIOS, edMonth } from "../instances/lemay-shifts";
import { seeded } from "../race/entries";
import { lineUp, runRaces } from "../race/races";
import type { Race } from "../race/result";
import { leadTarget, printLeads, PROOF_AGAINST_MIP } from "../race/targets";
import type { Suite } from "../suite";

export const ed: Suite = {
  name: "ed",
  title: "Lemay's emergency department months",
  async run(options) {
    const entries = ED_SCENARIOS.flatMap((scenario) =>
      seeded(`ed${scenario}`, (seed) => edMonth(scenario, seed), lineUp(options), options),
    );
    const races = await runRaces(entries, options);
    printLeads(races, PROOF_AGAINST_MIP);
    const hasNone = ({ results }: Race): boolean => results.some(({ status }) => status === "infeasible");
    const months = {
      "An emergency department month": races.filter((race) => !hasNone(race)),
      "Such a month that has no schedule": races.filter(hasNone),
    };
    const targets = Object.entries(months).flatMap(([work, some]) =>
      leadTarget(work, some, PROOF_AGAINST_MIP, 3, "geometric mean"),
    );
    return { races, targets };
  },
};
