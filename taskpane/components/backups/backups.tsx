import { Body1Strong, Button, Caption1, Field } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { standingOf } from "../../../src/planning/backups/standing";
import type { BackupProblem } from "../../../src/problem/backups";
import { count } from "../../../src/problem/words";
import { changedSentence } from "../../../src/report/backups/words";
import type { WorkbookCells } from "../../../src/sheet/cells";
import { readSchedule } from "../../../src/tables/read-schedule";
import { solveWorkbook } from "../../session/solve";
import { useLayout } from "../layout";
import { Places } from "../places";
import { Moves } from "./moves";

interface BackupsProps {
  readonly problem: BackupProblem;
  readonly cells: WorkbookCells;
  readonly busy: boolean;
}

/** All that it shows comes from the workbook's sheets, so it is there again after reopening. */
export function Backups({ problem, cells, busy }: BackupsProps): ReactElement | null {
  const layout = useLayout();
  const { isUnreadable, standing } = useMemo(() => {
    const { schedule, place } = readSchedule(cells, problem);
    return { isUnreadable: place && !schedule, standing: schedule && standingOf(cells, problem, schedule) };
  }, [cells, problem]);
  // The Schedule section says what to mend.
  if (isUnreadable) return null;
  return (
    <section className={layout.stack} aria-label="Backups">
      <Body1Strong as="h2" className={layout.flush}>
        {standing ? "Who should move where?" : "Backups"}
      </Body1Strong>
      {standing ? (
        <>
          <Moves problem={problem} plan={standing.plan} />
          {standing.changed > 0 && (
            <Field validationState="warning" validationMessage={changedSentence(standing.changed)} />
          )}
          {standing.faults.length > 0 && (
            <>
              <Body1Strong as="h3" className={layout.flush}>
                The backups have {count(standing.faults.length, "thing")} to mend
              </Body1Strong>
              <Places places={standing.faults} first={1} />
            </>
          )}
        </>
      ) : (
        <>
          <Caption1 className={layout.quiet}>
            Plans the weeks, and with them the departments that each resident should be ready for when others are away.
            Solve does the same here.
          </Caption1>
          <Button disabledFocusable={busy} onClick={() => solveWorkbook("pane")}>
            Plan backups
          </Button>
        </>
      )}
    </section>
  );
}
