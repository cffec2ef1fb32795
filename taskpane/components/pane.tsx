import { Spinner } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { refusals } from "../../src/planning/refusals";
import { hasBackups } from "../../src/problem/backups";
import { unwrittenNotice } from "../session/deliver";
import { unreadableNotice } from "../session/follow";
import { excelBook } from "../sharing/book";
import { Advanced } from "./advanced";
import { Backups } from "./backups/backups";
import { ScheduleTools } from "./changes/schedule-tools";
import { Requests } from "./conflicts/requests";
import { Faults, Guesses } from "./faults";
import { Fold } from "./fold";
import { GridOffer, Imports } from "./import/imports";
import { useLayout } from "./layout";
import { NoticeBar } from "./notice-bar";
import { Overview } from "./overview";
import { Rows } from "./rows/rows";
import { Sharing } from "./sharing/sharing";
import { Templates } from "./templates";
import { useSession } from "./use-session";
import { Alternatives } from "./what-if/alternatives";
import { Headcount } from "./what-if/headcount";
import { Runs } from "./what-if/runs";
import { ScheduleRequests } from "./what-if/schedule-requests";
import { Working } from "./working";

export function Pane(): ReactElement {
  const layout = useLayout();
  const { snapshot, unreadable, activity, notice, unwritten, applied, method } = useSession();
  const busy = activity !== undefined;
  const outdated = notice?.about !== undefined && notice.about !== snapshot?.key;
  const problem = snapshot?.problem;
  const refused = useMemo(() => (problem && !hasBackups(problem) ? refusals(problem, method) : []), [problem, method]);
  return (
    <main className={layout.page}>
      {snapshot?.hasTables && <Overview snapshot={snapshot} busy={busy} />}
      {activity && <Working activity={activity} />}
      {!busy && unwritten && <NoticeBar notice={unwrittenNotice(unwritten)} />}
      {!busy && notice && <NoticeBar notice={notice} outdated={outdated} />}
      {!busy && applied && <NoticeBar notice={applied} />}
      {!busy && !notice && unreadable && <NoticeBar notice={unreadableNotice(unreadable)} />}
      {!busy && !snapshot && !unreadable && <Spinner size="small" label="Reading the workbook…" />}
      {snapshot && !snapshot.hasTables && (
        <>
          {!notice && <GridOffer cells={snapshot.cells} busy={busy} />}
          <Templates busy={busy}>
            <Imports cells={snapshot.cells} busy={busy} />
          </Templates>
        </>
      )}
      {snapshot?.hasTables && (
        <>
          <Faults faults={[...snapshot.faults, ...refused]} severity="error" />
          {problem && hasBackups(problem) && <Backups problem={problem} cells={snapshot.cells} busy={busy} />}
          <ScheduleTools snapshot={snapshot} busy={busy} />
          {snapshot.problem && <Requests problem={snapshot.problem} busy={busy} />}
          <Faults faults={snapshot.faults} severity="warning" />
          <div>
            {problem && (
              <>
                <Rows cells={snapshot.cells} problem={problem} busy={busy} />
                <Fold title="Share by email">
                  <Sharing book={excelBook} cells={snapshot.cells} problem={problem} busy={busy} />
                </Fold>
                <Fold title="Alternatives">
                  <Alternatives problem={problem} cells={snapshot.cells} busy={busy} />
                </Fold>
                <Fold title="What if">
                  <Runs cells={snapshot.cells} busy={busy} />
                </Fold>
                <Fold title="Stay close to this schedule">
                  <ScheduleRequests problem={problem} busy={busy} />
                </Fold>
                <Fold title="Headcount">
                  <Headcount problem={problem} busy={busy} />
                </Fold>
              </>
            )}
            <Imports cells={snapshot.cells} busy={busy} />
            <Guesses guesses={problem?.guesses} />
            <Advanced method={method} busy={busy} />
          </div>
        </>
      )}
    </main>
  );
}
