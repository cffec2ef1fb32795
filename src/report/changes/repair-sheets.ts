import type { Repair } from "../../planning/changes/repair";
import type { Problem } from "../../problem/problem";
import type { Published } from "../../problem/published";
import { OFF } from "../../problem/schedule";
import type { Fault } from "../../problem/source";
import { count, list } from "../../problem/words";
import type { Sheet, SheetCell } from "../../sheet/sheet";
import { rotationStyles } from "../colors";
import { explanationSections } from "../explanation";
import { cell, Layout, stickyHeader } from "../layout";
import { nameWidth } from "../resident-rows";
import { reviewSheets, unsolved } from "../result-sheets";
import { faultSections } from "../summary-sections";
import { widthFor } from "../text-size";
import { CELL, HEADER, HEADER_LEFT, TEXT, VERDICT } from "../theme";
import { describeChange, keptPart, repairHeadline } from "./words";

/** The first sheet is the one to show. */
export function repairSheets(
  problem: Problem,
  published: Published,
  repair: Repair,
  warnings: readonly Fault[],
): Sheet[] {
  const { outcome } = repair;
  const verdict = repairHeadline(problem, repair);
  if (!("review" in outcome)) {
    const reasons =
      outcome.status === "infeasible" && outcome.explanation ? explanationSections(outcome.explanation) : [];
    return unsolved(verdict, [], [...reasons, ...faultSections(warnings)]);
  }
  const notes = ["This schedule was repaired. The Changes sheet lists who moves."];
  return [
    changesSheet(problem, published, repair, verdict),
    ...reviewSheets(problem, outcome.review, warnings, verdict, notes),
  ];
}

function changesSheet(problem: Problem, { lost }: Published, { changes, kept }: Repair, verdict: string): Sheet {
  const { periods, rotations } = problem;
  const namesOf = (things: readonly { name: string }[]): string[] => things.map(({ name }) => name);
  const width = widthFor(namesOf([...rotations, ...lost]), CELL, 18, 30);
  const layout = new Layout([nameWidth(problem, 22), widthFor(namesOf(periods), TEXT, 16, 30), width, width]);
  layout.title("Changes");
  layout.line(verdict, VERDICT);
  const moved = new Set(changes.map(({ resident }) => resident)).size;
  const left = lost.filter((each) => !each.cell).map(({ name }) => name);
  const notes = [
    moved > 0 && `${count(moved, "resident")} to tell.`,
    kept > 0 && `Kept: ${keptPart(problem, kept)}.`,
    left.length > 0 && `No longer on the schedule: ${list(left, Infinity)}.`,
  ].filter(Boolean);
  if (notes.length > 0) layout.line(notes.join(" "));
  layout.row([cell("Who", HEADER_LEFT), cell("When", HEADER_LEFT), cell("From", HEADER), cell("To", HEADER)], 19);
  const headerRows = layout.rowCount;
  const styles = rotationStyles(rotations);
  const rotationCell = (name: string, rotation: number): SheetCell =>
    cell(name, { ...(rotation > OFF ? styles[rotation] : CELL), wrap: true });
  for (const change of changes) {
    const { resident, period, from, to } = describeChange(problem, change, lost);
    layout.row([
      cell(resident, TEXT),
      cell(period, TEXT),
      rotationCell(from, change.from),
      rotationCell(to, change.to),
    ]);
  }
  return layout.sheet("Changes", stickyHeader(headerRows));
}
