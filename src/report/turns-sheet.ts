import type { DailyTurns, DutyDay } from "../planning/daily-turns";
import { calendarDate, clockTime, type Day, MINUTES_PER_DAY, MINUTES_PER_HOUR, shortDate } from "../problem/calendar";
import type { Problem } from "../problem/problem";
import { OFF, type Schedule } from "../problem/schedule";
import { range } from "../problem/selection";
import { figure, list, spokenPeriod } from "../problem/words";
import type { Sheet, SheetCell, Style } from "../sheet/sheet";
import { rotationStyles } from "./colors";
import { LAST_WORD } from "./duty-hours-sheet";
import { chunks, groupBy, nameWidth } from "./groups";
import { cell, Layout, repeated } from "./layout";
import { widthFor } from "./measure";
import { datedTitle, dayAccent, weekdayText } from "./period-header";
import { ALARM, CELL, DIVIDER, HEADER, HEADER_LEFT, RED, SHADED, SUBHEADER, TEXT, VERDICT } from "./theme";

const DAYS_ACROSS = 31;
const ORDINARY: Style = { ...CELL, size: 8 };
const RECOVERY = cell("post", { ...SHADED, size: 8, italic: true });
const FREE = cell("off", { ...SHADED, size: 8, color: "#595959" });
const NOTES: Style = { ...TEXT, size: 8, color: RED };
const KEY =
  "Bold hours on colour are a shift, and plain hours are an ordinary day. “post” is the day on which a night's work " +
  "ends, and “off” is free.";

export function turnsSheet(problem: Problem, schedule: Schedule, turns: DailyTurns): Sheet {
  const pages = problem.periods.flatMap(({ start = 0, end = 0 }, period) =>
    chunks(range(start, end + 1), DAYS_ACROSS).map((days) => ({ period, days })),
  );
  const across = Math.max(...pages.map(({ days }) => days.length));
  const notesWidth = turns.breaches.length > 0 ? [34] : [];
  const layout = new Layout([nameWidth(problem), ...repeated(across, dayWidth(turns)), 6.5, ...notesWidth]);
  addIntroduction(layout, problem, turns);
  const colors = rotationStyles(problem.rotations);
  const breaches = groupBy(turns.breaches, ({ resident, period }) => `${resident} ${period}`);
  for (const { period, days } of pages) {
    const dates = `${shortDate(days[0])} to ${shortDate(days[days.length - 1])}`;
    layout.section(`${spokenPeriod(problem.periods[period])}: ${dates}`);
    addDayHeader(layout, problem, days, across, notesWidth.length > 0);
    const teams = groupBy(range(0, problem.residents.length), (resident) => schedule[resident][period]);
    for (const [rotation, team] of [...teams].sort(([one], [other]) => one - other)) {
      if (rotation === OFF || turns.unknown.includes(rotation)) continue;
      const shift = { ...colors[rotation], size: 8, bold: true };
      layout.row(
        [
          cell(problem.rotations[rotation].name, DIVIDER),
          ...repeated(across + 1 + notesWidth.length, cell(null, DIVIDER)),
        ],
        14,
      );
      for (const resident of team) {
        const duties = days.map((day) => turns.days[resident][day - turns.firstDay]);
        const shifts = duties.filter((duty) => typeof duty !== "string" && duty.kind === "shift").length;
        const notes = breaches.get(`${resident} ${period}`)?.map(({ note }) => note) ?? [];
        layout.row([
          cell(problem.residents[resident].name, TEXT),
          ...duties.map((duty) => dutyCell(duty, shift)),
          ...repeated(across - days.length, cell(null, CELL)),
          cell(shifts || null, CELL),
          ...notesWidth.map(() => cell(notes.join("; "), NOTES)),
        ]);
      }
    }
  }
  return layout.sheet("Daily turns", { frozen: { rows: 0, columns: 1 } });
}

function addIntroduction(layout: Layout, problem: Problem, { findings, unknown }: DailyTurns): void {
  layout.title(datedTitle("Daily turns", problem));
  if (findings.length === 0) layout.line("Every shift is covered, and the hours below keep every limit.", VERDICT);
  for (const { message } of findings) layout.line(message, ALARM);
  if (unknown.length > 0) {
    const names = list(unknown.map((rotation) => problem.rotations[rotation].name));
    layout.line(`The Turns table gives no hours for ${names}, so that work is neither shown nor counted.`, VERDICT);
  }
  layout.line(`${KEY} ${LAST_WORD}`);
}

function addDayHeader(layout: Layout, problem: Problem, days: readonly Day[], across: number, notes: boolean): void {
  const row = (labels: readonly string[], style: Style, valueOf: (day: Day) => string | number): void =>
    layout.row([
      cell(labels[0], HEADER_LEFT),
      ...days.map((day) => cell(valueOf(day), { ...style, ...dayAccent(problem, day), wrap: false })),
      ...repeated(across - days.length, cell(null, HEADER)),
      cell(labels[1], HEADER),
      ...(notes ? [cell(labels[2], HEADER_LEFT)] : []),
    ]);
  row(["Resident", "Shifts", "Past a limit"], HEADER, (day) => calendarDate(day).date);
  row(["", "", ""], SUBHEADER, (day) => weekdayText(problem, day));
}

function dayWidth({ days }: DailyTurns): number {
  const texts = new Set(days.flatMap((row) => row.map((duty) => `${dutyCell(duty, ORDINARY).value}`)));
  return widthFor([...texts], { ...ORDINARY, bold: true }, 5.5, 16);
}

/** "7–17", or "7+28h" where the end's clock time would mislead. */
function dutyCell(duty: DutyDay, shift: Style): SheetCell {
  if (duty === "unknown") return cell("?", ORDINARY);
  if (typeof duty === "string") return duty === "off" ? FREE : RECOVERY;
  const time = (minutes: number): string => clockTime(minutes).replace(/^0|:00$/g, "");
  const minutes = duty.end - duty.start;
  const end = minutes >= MINUTES_PER_DAY ? `+${figure(minutes / MINUTES_PER_HOUR)}h` : `–${time(duty.end)}`;
  return cell(time(duty.start) + end, duty.kind === "shift" ? shift : ORDINARY);
}
