import type { Problem, Row, Unit } from "../problem/problem";
import { OFF } from "../problem/schedule";
import type { Source } from "../problem/source";
import { isDaily } from "../problem/words";
import type { Needs } from "../rules/kind";
import { ruleKind } from "../rules/kinds";
import { type Faults, spotOf } from "./faults";
import { quoted } from "./text";

interface Asker {
  /** What has the need: `"Rest"`. */
  readonly subject: string;
  readonly source: Source;
  readonly column: string;
}

/** Finds the dates, hours and clock times that some row needs and the workbook does not give. */
export function checkNeeds(problem: Problem, faults: Faults): void {
  const daily = isDaily(problem.periods);
  const check = (needs: Needs, asker: Asker): void => {
    if (!needs.days || daily) return checkRotations(needs, asker, problem, faults);
    faults.error(
      spotOf(asker.source, asker.column),
      `${asker.subject} needs a schedule in dated days. Set Period to day, with a Start and an End, or remove it.`,
      asker.column,
    );
  };
  for (const requirement of problem.requirements) {
    const { source, unit, per } = requirement;
    check(unitNeeds(requirement, unit), { subject: `Counting ${unit}`, source, column: "Unit" });
    if (per) check({ days: true }, { subject: `Counting per ${per}`, source, column: "Per" });
  }
  for (const rule of problem.rules) {
    const { source, unit, kind } = rule;
    const asker = source.columns.Rule
      ? { subject: `"${kind}"`, column: "Rule" }
      : { subject: "Duty hours", column: "Value" };
    check(unitNeeds(rule, unit), { subject: `Counting ${unit}`, source, column: "Unit" });
    check(ruleKind(kind).needs?.(rule, problem) ?? {}, { ...asker, source });
  }
}

function unitNeeds({ rotation }: Row, unit?: Unit): Needs {
  return { days: unit === "weekends", hours: unit === "hours" ? rotation.members : [] };
}

function checkRotations(
  { hours = [], times = [] }: Needs,
  { subject, source }: Asker,
  { rotations }: Problem,
  faults: Faults,
): void {
  const lacks = (index: number, column: string, what: string, advice: string): void => {
    const rotation = rotations[index];
    const message = `${subject} (${source.sheet}, row ${source.row}) needs ${what} of ${quoted(rotation.name)}. ${advice}, or Hours 0 if it is not work.`;
    faults.error(spotOf(rotation.source, column), message, column);
  };
  const untimed = times.filter(
    (index) => index !== OFF && rotations[index].from === undefined && rotations[index].minutes !== 0,
  );
  for (const index of untimed) lacks(index, "From", "the clock times", "Give it From and To");
  for (const index of hours) {
    if (index === OFF || rotations[index].minutes !== undefined || untimed.includes(index)) continue;
    lacks(
      index,
      rotations[index].source.columns.Hours ? "Hours" : "From",
      "the length",
      "Give it From and To, or Hours",
    );
  }
}
