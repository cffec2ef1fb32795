import type { Plan } from "../../problem/backups";
import { BACKUPS_SHEET, RANK_HEADER, RANKS } from "../../problem/plan-sheet";
import type { Problem } from "../../problem/problem";
import { OFF } from "../../problem/schedule";
import { range } from "../../problem/selection";
import type { Sheet, SheetCell, Style } from "../../sheet/sheet";
import { rotationStyles } from "../colors";
import { cell, Layout, repeated } from "../layout";
import { addPeriodHeader, datedTitle } from "../period-header";
import { byLevel, nameWidth } from "../resident-rows";
import { columnWidth, sizeFor } from "../schedule-sheet";
import { CELL, NOTE, RULE, TEXT, VERDICT } from "../theme";
import { addTitle } from "./status";

const RANK_WIDTH = 9;
const QUIET: Style = { ...TEXT, size: 9, italic: true, color: NOTE.color };
const LEGEND =
  "A backup is another department to be ready for in that week, on days when it is short. " +
  "An empty cell: none is planned. Change the main plan on the Schedule sheet, and a backup here.";

/** A row for each resident's main departments, and under it one for each backup. The cells are read back. */
export function planSheet(problem: Problem, plan: Plan, verdict: string): Sheet {
  const { residents, rotations } = problem;
  const weeks = range(0, problem.periods.length);
  const width = columnWidth(problem);
  const layout = new Layout([nameWidth(problem), RANK_WIDTH, ...repeated(weeks.length, width)], 2);
  addTitle(layout, datedTitle(BACKUPS_SHEET, problem));
  layout.line(verdict, VERDICT);
  addPeriodHeader(layout, problem, ["Resident", RANK_HEADER], weeks);
  const headerRows = layout.rowCount;
  const styles = rotationStyles(rotations).map((style, at) => ({
    ...style,
    size: sizeFor(rotations[at].name, width),
    wrap: true,
  }));
  const cellOf = (rank: number, rotation: number): SheetCell => {
    if (rotation === OFF) return cell(null, rank === 0 ? { ...CELL, top: RULE } : CELL);
    const { size } = styles[rotation];
    const style = rank === 0 ? { ...styles[rotation], top: RULE } : { ...CELL, size, italic: true, wrap: true };
    return cell(rotations[rotation].name, style);
  };
  for (const [level, members] of byLevel(problem, range(0, residents.length))) {
    if (level) layout.divider(level, 2 + weeks.length);
    for (const resident of members) {
      plan.forEach((grid, rank) => {
        const labels = [residents[resident].name, RANKS[rank]].map((text) =>
          cell(text, rank === 0 ? { ...TEXT, top: RULE } : QUIET),
        );
        layout.row([...labels, ...grid[resident].map((rotation) => cellOf(rank, rotation))]);
      });
    }
  }
  layout.gap();
  layout.line(LEGEND);
  const options = { frozen: { rows: headerRows, columns: 2 }, titleRows: headerRows };
  return { ...layout.sheet(BACKUPS_SHEET, options), keepPrevious: true };
}
