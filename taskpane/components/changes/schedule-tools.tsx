import { Body1Strong, Button, Caption1, Field } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState, useSyncExternalStore } from "react";
import type { Problem } from "../../../src/problem/problem";
import { count } from "../../../src/problem/words";
import { firstCellOf } from "../../../src/report/changes/breaches";
import { assess } from "../../../src/rules/assess";
import type { WorkbookCells } from "../../../src/sheet/cells";
import { isAsWritten } from "../../../src/sheet/mark";
import { sheetNamed } from "../../../src/sheet/names";
import { readSchedule } from "../../../src/tables/read-schedule";
import { checkWorkbook } from "../../changes/check";
import { findCover } from "../../changes/cover";
import { lockSelection } from "../../changes/lock";
import { changing } from "../../changes/state";
import { keysOf, type Snapshot } from "../../session/snapshot";
import type { Place } from "../../session/state";
import { useLayout } from "../layout";
import { Places } from "../places";
import { CoverList } from "./cover-list";
import { RepairForm } from "./repair-form";

/** More would push the other tools out of sight. */
const FIRST_SHOWN = 3;

interface Standing {
  readonly title: string;
  readonly places: readonly Place[];
  /** How many of them to show unasked. */
  readonly first: number;
}

function standingOf(cells: WorkbookCells, problem: Problem): Standing | undefined {
  const { schedule, place, faults } = readSchedule(cells, problem);
  if (!place) return undefined;
  if (!schedule) {
    const errors = faults.filter(({ severity }) => severity === "error");
    const sheet = sheetNamed(cells.sheets, place.sheet);
    // Nobody has typed in it, so the faults come from new names or dates in the tables.
    if (sheet && isAsWritten(sheet)) return { title: "The schedule is from earlier tables", places: errors, first: 0 };
    return { title: `The schedule has ${count(errors.length, "thing")} to mend`, places: errors, first: FIRST_SHOWN };
  }
  const places = assess(problem, schedule)
    .violations.filter(({ hard }) => hard)
    .map((breach) => ({ sheet: place.sheet, cell: firstCellOf(breach, place), message: breach.message }));
  return {
    title: places.length > 0 ? `The schedule has ${count(places.length, "broken rule")}` : "The schedule is valid",
    places,
    first: FIRST_SHOWN,
  };
}

/** How the Schedule sheet stands as it is now, and the ways to change it. Nothing, while there is none. */
export function ScheduleTools({ snapshot, busy }: { snapshot: Snapshot; busy: boolean }): ReactElement | null {
  const layout = useLayout();
  const { cells, problem } = snapshot;
  const { covers, trouble } = useSyncExternalStore(changing.subscribe, changing.get);
  const [isRepairing, setRepairing] = useState(false);
  const standing = useMemo(() => problem && standingOf(cells, problem), [cells, problem]);
  if (!problem || !standing) return null;
  const tool = (label: string, onClick: () => void): ReactElement => (
    <Button size="small" className={layout.grow} disabledFocusable={busy} onClick={onClick}>
      {label}
    </Button>
  );
  return (
    <section className={layout.stack} aria-label="Schedule">
      <Body1Strong as="h2" aria-live="polite" className={layout.flush}>
        {standing.title}
      </Body1Strong>
      <div className={layout.row}>
        {tool("Check", () => checkWorkbook("pane"))}
        {tool("Repair…", () => setRepairing(!isRepairing))}
      </div>
      {isRepairing && <RepairForm problem={problem} busy={busy} onDone={() => setRepairing(false)} />}
      <Caption1 className={layout.quiet}>For the cells that you select in it:</Caption1>
      <div className={layout.row}>
        {tool("Who can cover?", findCover)}
        {tool("Lock", () => lockSelection(true))}
        {tool("Unlock", () => lockSelection(false))}
      </div>
      {trouble && (
        <Field validationState="warning" validationMessage={`The sheets did not follow your edit. ${trouble}`} />
      )}
      {covers?.about === keysOf(snapshot) && <CoverList problem={problem} covers={covers} busy={busy} />}
      {standing.places.length > 0 && <Places places={standing.places} first={standing.first} />}
    </section>
  );
}
