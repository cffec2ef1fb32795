import { Button, Link, Spinner, Subtitle2 } from "@fluentui/react-components";
import { Play20Filled } from "@fluentui/react-icons";
import { type ReactElement, useMemo } from "react";
import { refusals } from "../../src/planning/refusals";
import { hasBackups } from "../../src/problem/backups";
import { inventory } from "../../src/report/headline";
import type { Snapshot } from "../session/snapshot";
import { solveWorkbook } from "../session/solve";
import { session } from "../session/state";
import { ScheduleStanding } from "./changes/standing";
import { Faults, Guesses } from "./faults";
import { GridOffer } from "./import/imports";
import { useLayout } from "./layout";
import { Sections } from "./sections";
import { Status } from "./status";
import { useStore } from "./use-store";
import { Welcome } from "./welcome";

/** From the top: Solve, what came of the last click, what needs attention, and then the chief's other jobs. */
export function Pane(): ReactElement {
  const layout = useLayout();
  const { snapshot, unreadable, activity, notice } = useStore(session);
  const busy = activity !== undefined;
  return (
    <main className={layout.page}>
      {snapshot?.hasTables && (
        <div className={layout.stack}>
          <Subtitle2 as="h1" className={layout.flush}>
            {snapshot.problem ? inventory(snapshot.problem) : "Tables that need fixing"}
          </Subtitle2>
          <Button
            appearance="primary"
            icon={<Play20Filled />}
            disabledFocusable={busy}
            onClick={() => solveWorkbook("pane")}
          >
            {snapshot.problem && hasBackups(snapshot.problem) ? "Solve and plan backups" : "Solve"}
          </Button>
        </div>
      )}
      <Status tables={snapshot?.key} />
      {!busy && !snapshot && !unreadable && <Spinner size="small" label="Reading the workbook…" />}
      {snapshot && !snapshot.hasTables && (
        <Welcome cells={snapshot.cells} busy={busy}>
          {!notice && <GridOffer cells={snapshot.cells} busy={busy} />}
        </Welcome>
      )}
      {snapshot?.hasTables && (
        <>
          <Findings snapshot={snapshot} />
          <div>
            <Guesses guesses={snapshot.problem?.guesses} />
            <Sections snapshot={snapshot} busy={busy} />
          </div>
        </>
      )}
      <Link href="help.html" target="_blank" className={layout.snug}>
        Help
      </Link>
    </main>
  );
}

function Findings({ snapshot }: { snapshot: Snapshot }): ReactElement {
  const { problem, faults } = snapshot;
  const { method } = useStore(session);
  const refused = useMemo(() => (problem && !hasBackups(problem) ? refusals(problem, method) : []), [problem, method]);
  return (
    <>
      <Faults faults={[...faults, ...refused]} severity="error" />
      <ScheduleStanding snapshot={snapshot} />
      <Faults faults={faults} severity="warning" />
    </>
  );
}
