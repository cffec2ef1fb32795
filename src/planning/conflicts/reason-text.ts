import type { Problem, Request } from "../../problem/problem";
import type { Selection } from "../../problem/selection";
import { list } from "../../problem/words";
import { during, on } from "../../rules/phrases";
import type { Reason, RequestSet } from "./findings";
import type { RowAtFault } from "./grounds";
import { MOST_ROTATIONS } from "./hard-rows";

const MOST_RULES = 6;

const ENDINGS: Readonly<Record<Exclude<Reason["kind"], "collides">, string>> = {
  "breaks a rule": "cannot be granted in any schedule, whatever happens to the other open requests.",
  outweighed:
    "breaks no hard rule and collides with no granted request. It most likely gave way to the schedule's other aims, such as fairness and preferences.",
  "set aside": "was denied by a decision, not by the rules.",
  granted: "is not denied: nothing stands in its way.",
  "no schedule": "cannot be judged, because the hard rules cannot all hold even with no open request.",
  undecided: "could not be explained in the time allowed.",
};

export function reasonOf(
  problem: Problem,
  number: number,
  kind: Reason["kind"],
  others: RequestSet = [],
  rows: readonly RowAtFault[] = [],
): Reason {
  const request = problem.requests.find((candidate) => candidate.number === number) as Request;
  const wish = `Request ${number} (${on(request.rotation)} ${during(problem, request.when.members)})`;
  const ending = kind === "collides" ? collision(problem, request, others) : ENDINGS[kind];
  const isEverywhere = (periods: readonly number[]): boolean => periods.length === problem.periods.length;
  const grounds = rows.map(({ row, periods }) => ({
    source: row.source,
    sentence: row.sentence(row.who),
    periods: isEverywhere(periods) ? [] : periods,
  }));
  const periods = [...new Set(grounds.flatMap((ground) => ground.periods))].sort((a, b) => a - b);
  const when =
    periods.length > 0 && grounds.every((own) => own.periods.length > 0) ? ` ${during(problem, periods)}` : "";
  const rules = rows.length > 0 ? ` What stands in the way${when}: ${ruleWords(problem, request, rows)}.` : "";
  return { request: number, kind, others, grounds, text: `${wish} ${ending}${rules}` };
}

function collision(problem: Problem, { resident }: Request, others: RequestSet): string {
  const isOwn = (number: number): boolean =>
    problem.requests.some((request) => request.number === number && request.resident === resident);
  const say = (numbers: RequestSet, one: string, several: string): string[] =>
    numbers.length === 0 ? [] : [`${numbers.length > 1 ? several : one} ${list(numbers.map(String), Infinity)}`];
  const theirs = others.filter((number) => !isOwn(number));
  const parts = [
    ...say(others.filter(isOwn), "your request", "your requests"),
    ...say(theirs, "a colleague's request", "colleagues' requests"),
  ];
  return `cannot be granted together with ${parts.join(", and ")}.`;
}

function ruleWords(problem: Problem, request: Request, rows: readonly RowAtFault[]): string {
  const staffing = rows.filter(({ row }) => row.staffs);
  const say = ({ row }: RowAtFault): string => row.sentence(discreetly(problem, request, row.who));
  const rotations = [...new Set(staffing.flatMap(({ row }) => row.staffs ?? []))];
  const sentences = new Set([
    ...(staffing.length > 1 ? [`The staffing of ${list(rotations, MOST_ROTATIONS)}`] : staffing.map(say)),
    ...rows.filter(({ row }) => !row.staffs).map(say),
  ]);
  const shown = [...sentences]
    .slice(0, MOST_RULES)
    .map((sentence) => `“${sentence[0].toUpperCase()}${sentence.slice(1)}”`);
  return list(sentences.size > MOST_RULES ? [...shown, "other rules"] : shown, Infinity);
}

/** A name or a group's tag may tell something private of a colleague. A level does not. */
function discreetly({ residents }: Problem, { resident }: Request, who: Selection): Selection {
  const isLevel = (word: string): boolean => residents.some(({ level }) => level.toLowerCase() === word.toLowerCase());
  if (who.label === "" || who.label.split(/\s*[,;]\s*/).every(isLevel)) return who;
  const others = who.members.filter((member) => member !== resident).length;
  const colleagues = others === 1 ? "a colleague" : "some colleagues";
  if (others === who.members.length) return { ...who, label: colleagues };
  return { ...who, label: others === 0 ? "you" : `you and ${colleagues}` };
}
