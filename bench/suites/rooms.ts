import { lemayRooms, type Weights } from "../instances/lemay-rooms";
import { racesOf, seeded } from "../race/entries";
import { lineUp, runRaces } from "../race/races";
import { againstTemplates, memoryTarget, qualityTarget } from "../race/targets";
import type { Suite } from "../suite";

/** Scenarios 1, 2, 7 and 13 of Lemay's Table 2.1. */
const FAMILIES: readonly (readonly [name: string, providers: number, weights: Weights])[] = [
  ["rooms6", 6, { extraRoom: 1, request: 1, alternateWeeks: 1 }],
  ["rooms26", 26, { extraRoom: 1, request: 1, alternateWeeks: 1 }],
  ["rooms26continuity", 26, { extraRoom: 1, request: 1, alternateWeeks: 5 }],
  ["rooms26requests", 26, { extraRoom: 1, request: 25, alternateWeeks: 1 }],
  ["rooms26extra", 26, { extraRoom: 5, request: 1, alternateWeeks: 1 }],
];

export const rooms: Suite = {
  name: "rooms",
  title: "Operating and clinic rooms",
  async run(options) {
    const contestants = lineUp(options, ["templates"]).filter((contestant) => contestant !== "mip");
    const entries = FAMILIES.flatMap(([name, providers, weights]) =>
      seeded(name, (seed) => lemayRooms(providers, seed, weights), contestants, options),
    );
    const races = await runRaces(entries, options, { uncut: true });
    return {
      races,
      targets: [
        ...againstTemplates("Rooms for 6", racesOf("rooms6", races)),
        ...qualityTarget(this.title, races),
        ...memoryTarget(this.title, races, 1),
      ],
    };
  },
};
