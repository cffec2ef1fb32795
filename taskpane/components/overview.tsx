import { Button, Caption1, Subtitle2 } from "@fluentui/react-components";
import { ArrowSplit20Regular } from "@fluentui/react-icons/svg/arrow-split";
import { CalendarArrowRight20Regular } from "@fluentui/react-icons/svg/calendar-arrow-right";
import { Play20Filled } from "@fluentui/react-icons/svg/play";
import type { ReactElement } from "react";
import { inventory } from "../../src/report/headline";
import { findConflicts } from "../conflicts/find";
import { canRollForward, proposeNextMonth } from "../session/next-month";
import type { Snapshot } from "../session/snapshot";
import { solveWorkbook } from "../session/solve";
import { useLayout } from "./layout";

/** What was found in the workbook, and what can be done with it. */
export function Overview({ snapshot, busy }: { snapshot: Snapshot; busy: boolean }): ReactElement {
  const layout = useLayout();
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
      <div className={layout.row}>
        <Button
          appearance="primary"
          className={layout.grow}
          icon={<Play20Filled />}
          disabledFocusable={busy}
          onClick={() => solveWorkbook("pane")}
        >
          Solve
        </Button>
        {Boolean(snapshot.problem?.requests.length) && (
          <Button icon={<ArrowSplit20Regular />} disabledFocusable={busy} onClick={() => findConflicts("pane")}>
            Conflicts
          </Button>
        )}
        {canRollForward(snapshot) && (
          <Button icon={<CalendarArrowRight20Regular />} disabledFocusable={busy} onClick={proposeNextMonth}>
            Next month
          </Button>
        )}
      </div>
    </section>
  );
}
