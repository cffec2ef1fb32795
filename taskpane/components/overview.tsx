import { Button, Caption1, Subtitle2 } from "@fluentui/react-components";
import {
  ArrowSplit20Regular,
  CalendarArrowRight20Regular,
  PeopleTeam20Regular,
  Play20Filled,
} from "@fluentui/react-icons";
import { type ReactElement, useMemo, useState } from "react";
import { inventory } from "../../src/report/headline";
import { monthOf } from "../../src/tables/years/from-year";
import { isYearOfBlocks } from "../../src/tables/years/next-year";
import { findConflicts } from "../conflicts/find";
import { canRollForward, proposeNextMonth } from "../session/next-month";
import type { Snapshot } from "../session/snapshot";
import { solveWorkbook } from "../session/solve";
import { useLayout } from "./layout";
import { NextYearForm } from "./years/next-year-form";
import { TeamForm } from "./years/team-form";

/** What was found in the workbook, and what can be done with it. */
export function Overview({ snapshot, busy }: { snapshot: Snapshot; busy: boolean }): ReactElement {
  const layout = useLayout();
  const { cells, problem } = snapshot;
  const [asking, setAsking] = useState(false);
  const isMonth = useMemo(() => monthOf(cells) !== undefined, [cells]);
  const isYear = problem !== undefined && isYearOfBlocks(problem);
  const close = (): void => setAsking(false);
  return (
    <section className={layout.stack}>
      <div>
        <Caption1 as="p" block className={layout.quiet}>
          In this workbook
        </Caption1>
        <Subtitle2 as="h1" block className={layout.flush}>
          {snapshot.problem ? inventory(snapshot.problem) : "Tables that need fixing"}
        </Subtitle2>
      </div>
      <Button
        appearance="primary"
        icon={<Play20Filled />}
        disabledFocusable={busy}
        onClick={() => solveWorkbook("pane")}
      >
        Solve
      </Button>
      <div className={layout.row}>
        {Boolean(snapshot.problem?.requests.length) && (
          <Button
            className={layout.grow}
            icon={<ArrowSplit20Regular />}
            disabledFocusable={busy}
            onClick={() => findConflicts("pane")}
          >
            Conflicts
          </Button>
        )}
        {canRollForward(snapshot) && (
          <Button
            className={layout.grow}
            icon={<CalendarArrowRight20Regular />}
            disabledFocusable={busy}
            onClick={proposeNextMonth}
          >
            Next month
          </Button>
        )}
        {(isYear || isMonth) && (
          <Button
            className={layout.grow}
            icon={isYear ? <CalendarArrowRight20Regular /> : <PeopleTeam20Regular />}
            aria-expanded={asking}
            disabledFocusable={busy}
            onClick={() => setAsking(!asking)}
          >
            {isYear ? "Next year" : "People from the year"}
          </Button>
        )}
      </div>
      {asking && isYear && <NextYearForm cells={cells} problem={problem} busy={busy} onDone={close} />}
      {asking && isMonth && <TeamForm busy={busy} onDone={close} />}
    </section>
  );
}
