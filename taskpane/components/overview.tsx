import { Button, Caption1, Subtitle2 } from "@fluentui/react-components";
import { ArrowSplit20Regular, CalendarArrowRight20Regular, Play20Filled } from "@fluentui/react-icons";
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
      </div>
    </section>
  );
}
