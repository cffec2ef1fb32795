import type { Day } from "../../problem/calendar";
import type { Sharing } from "../../problem/findings";
import type { Problem } from "../../problem/problem";
import { OFF } from "../../problem/schedule";
import { range } from "../../problem/selection";
import { count, list, periodAt, rotationName } from "../../problem/words";
import type { WorkbookCells } from "../../sheet/cells";
import { dateValue, type InputRow } from "../input-tables";
import { type Change, NO_CHANGE, type Roll, withRows } from "./change";

/** The longest that a duty-hour limit averages over. */
const LEAST_DAYS = 28;

/** The days that were worked. Each resident's first day is always there, since a resident with no row is unknown. */
export function carryDays(cells: WorkbookCells, { problem, schedule, coming }: Roll): Change {
  const earlier = problem.history?.periods.length ?? 0;
  const dayAt = (period: number): Day => periodAt(problem, period).start ?? coming.first;
  const reach = Math.max(LEAST_DAYS, ...problem.rules.map(({ span = 0 }) => span));
  const periods = range(-earlier, problem.periods.length).filter((period) => dayAt(period) >= coming.first - reach);
  const rows = problem.residents.flatMap(({ name }, resident) =>
    periods.flatMap((period) => {
      const rotation =
        period < 0 ? (problem.history?.rows[resident]?.[earlier + period] ?? OFF) : schedule[resident][period];
      if (rotation === OFF && period !== periods[0]) return [];
      return [{ Resident: name, Date: dateValue(dayAt(period)), Rotation: rotationName(problem, rotation) }];
    }),
  );
  const days = count(coming.first - dayAt(periods[0]), "day");
  return withRows(
    cells,
    "Previous days",
    rows,
    `The last ${days} go to Previous days, to count for rest, runs and spacing.`,
  );
}

export function carryTotals(cells: WorkbookCells, { problem, fairness }: Roll): Change {
  const balanced = fairness.filter(({ rule }) => rule);
  if (balanced.length === 0) return NO_CHANGE;
  // Two rules may count the same thing for the same resident, who then needs only one row.
  const rows = new Map(
    balanced
      .flatMap((sharing) => totalRows(problem, sharing))
      .map((row) => [JSON.stringify([row.Resident, row.Rotation, row.When, row.Unit]), row]),
  );
  const titles = list([...new Set(balanced.map(({ title }) => title))]);
  const sentence = `Each resident's totals so far (${titles}) go to Carried totals, so that the year evens out.`;
  return withRows(cells, "Carried totals", [...rows.values()], sentence);
}

function totalRows({ residents }: Problem, { rule, shares }: Sharing): InputRow[] {
  const away = rule?.carried?.filter(({ resident }) => !shares.some((share) => share.resident === resident)) ?? [];
  const totals = shares.map(({ resident, amount, carried, fairShare }) => ({
    resident,
    total: amount + carried,
    fairShare,
  }));
  return [...totals, ...away].map(({ resident, total, fairShare }) => ({
    Resident: residents[resident].name,
    Rotation: rule?.rotation.label || undefined,
    When: rule?.when.label || undefined,
    Unit: rule?.unit,
    Total: rounded(total),
    "Fair share": fairShare === undefined ? undefined : rounded(fairShare),
  }));
}

function rounded(amount: number): number {
  return Math.round(amount * 100) / 100;
}
