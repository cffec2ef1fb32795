import type { ModelBuilder } from "../../model/builder";
import type { Bounds } from "../../problem/bounds";
import type { Demand, Problem, Requirement } from "../../problem/problem";
import { type RotationType, rotationTypes } from "../../problem/rooms";
import { range, type Selection } from "../../problem/selection";
import { cellOf, type Source } from "../../problem/source";
import { figure, list } from "../../problem/words";
import { demands } from "../../rules/core/demands";
import { preferences } from "../../rules/core/preferences";
import { requests } from "../../rules/core/requests";
import { requirements } from "../../rules/core/requirements";
import { residents } from "../../rules/core/residents";
import { rooms } from "../../rules/core/rooms";
import { rotations } from "../../rules/core/rotations";
import { ruleKind } from "../../rules/kinds";
import { amountOf, during, nameOf, on, staffFrom, whoOf, within } from "../../rules/phrases";

/** A sentence names no more than these. */
export const MOST_ROTATIONS = 10;

/** One row of a hardened problem's tables, or the rows that are options of one another. */
export interface HardRow {
  readonly source: Source;
  readonly who: Selection;
  /** For demands, the rotations that they staff. */
  readonly staffs?: readonly string[];
  /** The row in a chief's words, with these words for its Who. */
  sentence(who: Selection): string;
  encode(model: ModelBuilder): void;
}

export function hardRows(problem: Problem): HardRow[] {
  const person = (resident: number): Selection => ({ members: [resident], label: problem.residents[resident].name });
  const byRow = <Item extends { readonly source: Source }>(items: readonly Item[]): Item[][] =>
    grouped(items, ({ source }) => `${source.sheet}!${cellOf(source)}`);
  return [
    ...problem.residents.flatMap(({ start, end, source }, resident) => {
      if (start === 0 && end === problem.periods.length) return [];
      const sentence = (who: Selection): string => `${who.label}: here only ${during(problem, range(start, end))}`;
      const encode = (model: ModelBuilder): void => {
        const away = range(0, problem.periods.length).filter((period) => period < start || period >= end);
        for (const period of away) problem.rotations.forEach((_, rotation) => model.bar(resident, period, rotation));
      };
      return { source, who: person(resident), sentence, encode };
    }),
    ...rotationTypes(problem.rotations).map((type) => rotationRow(problem, type)),
    ...grouped(problem.demands, ({ option, source }) => option?.set ?? cellOf(source)).map((own) =>
      demandRow(problem, own),
    ),
    ...byRow(problem.requirements).map((own) => requirementRow(problem, own)),
    ...problem.requests
      .filter(({ decision }) => decision === "grant")
      .map((request): HardRow => ({
        source: request.source,
        who: person(request.resident),
        sentence: (who) => `${who.label}: request ${request.number} is already granted`,
        encode: (model) => requests.encode({ ...problem, requests: [request] }, model),
      })),
    ...problem.preferences.map((preference): HardRow => ({
      source: preference.source,
      who: person(preference.resident),
      sentence: (who) => `${who.label}: cannot work at certain times`,
      encode: (model) => preferences.encode({ ...problem, preferences: [preference] }, model),
    })),
    ...problem.rules.map((rule): HardRow => ({
      source: rule.source,
      who: rule.who,
      sentence: (who) => ruleKind(rule.kind).sentence({ ...rule, who }, problem),
      encode: (model) => ruleKind(rule.kind).encode(rule, problem, model),
    })),
  ];
}

/** What holds with no row at all: where every cell must be filled, it is. */
export function encodeFrame(problem: Problem, model: ModelBuilder): void {
  residents.encode({ ...problem, rotations: [] }, model);
}

function rotationRow(problem: Problem, { name, members }: RotationType): HardRow {
  const rotation = problem.rotations[members[0]];
  const all = (length: number): Selection => ({ members: range(0, length), label: "" });
  const free = { who: all(problem.residents.length), when: all(problem.periods.length) };
  const { when, length, starts } = rotation;
  const limits = (who: Selection): string[] => [
    who.label ? `is only for ${who.label}` : "",
    when.label ? `runs only in ${when.label}` : "",
    length ? `is taken in stints of ${amountOf(problem, length)}` : "",
    starts?.label ? `starts only in ${starts.label}` : "",
    members.length > 1 ? "keeps one number of rooms all day" : "",
  ];
  return {
    source: rotation.source,
    who: rotation.who,
    sentence: (who) => `${name} ${list(limits(who).filter(Boolean))}`,
    encode(model) {
      const alone = problem.rotations.map((other, index) =>
        members.includes(index) ? other : { ...other, ...free, length: undefined, starts: undefined, rooms: undefined },
      );
      for (const part of [rotations, rooms]) part.encode({ ...problem, rotations: alone }, model);
    },
  };
}

function demandRow(problem: Problem, own: readonly Demand[]): HardRow {
  const [demand] = own;
  const staffs = [...new Set(own.map(({ rotation }) => nameOf(rotation)))];
  const where = staffs.length > 1 ? `on each of ${list(staffs, MOST_ROTATIONS)}` : on(demand.rotation);
  const sentence = (who: Selection): string => {
    if (demand.option) return `One of the ways to staff ${list(staffs, MOST_ROTATIONS)}${within(demand)}`;
    const people = (amount: number): string => staffFrom(demand, who, amount);
    return `Staffing: ${limitsOf(demand, people)} ${where}${within(demand)}`;
  };
  const encode = (model: ModelBuilder): void => demands.encode({ ...problem, demands: own }, model);
  return { source: demand.source, who: demand.who, staffs, sentence, encode };
}

function requirementRow(problem: Problem, own: readonly Requirement[]): HardRow {
  const [requirement] = own;
  const { source, who, unit, per, rotation } = requirement;
  const amount = limitsOf(requirement, (bound) => amountOf(problem, bound, unit));
  const where = own.length > 1 ? `on each of ${list(own.map((each) => nameOf(each.rotation)))}` : on(rotation);
  return {
    ...{ source, who },
    sentence: (who) => `${whoOf({ who })}: ${amount} ${where}${within(requirement)}${per ? ` a ${per}` : ""}`,
    encode: (model) => requirements.encode({ ...problem, requirements: own }, model),
  };
}

function limitsOf({ min, max }: Bounds, say: (amount: number) => string): string {
  if (min === undefined) return `at most ${say(max ?? 0)}`;
  if (max === undefined) return `at least ${say(min)}`;
  return `${min === max ? "exactly" : `${figure(min)} to`} ${say(max)}`;
}

function grouped<Item>(items: readonly Item[], keyOf: (item: Item) => string | number): Item[][] {
  const groups = new Map<string | number, Item[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups.values()];
}
