import { Body1, Link, makeStyles, mergeClasses, Subtitle2, Title3, tokens } from "@fluentui/react-components";
import { type ReactElement, useMemo, useSyncExternalStore } from "react";
import { TEMPLATES } from "../../../src/tables/templates";
import { downloadTemplate } from "../../standalone/files";
import { desk, droppedBook, sheetsInView } from "../../standalone/state";
import { Choice } from "../choice";
import { Fold } from "../fold";
import { useLayout } from "../layout";
import { NoticeBar } from "../notice-bar";
import { Sharing } from "../sharing/sharing";
import { useSession } from "../use-session";
import { Working } from "../working";
import { Commands } from "./commands";
import { DropZone } from "./drop-zone";
import { FaultList, Fixes, PlaceList } from "./lists";
import { Results } from "./results";

const useStyles = makeStyles({
  main: { display: "flex", flexWrap: "wrap", justifyContent: "center", alignItems: "flex-start" },
  side: { flex: "1 1 320px", minWidth: 0, maxWidth: "600px", boxSizing: "border-box" },
  results: { flex: "1000 1 480px", minWidth: 0, boxSizing: "border-box", padding: tokens.spacingHorizontalL },
});

/** The page in a plain browser: a workbook is dropped on it, and the result is downloaded. */
export function Standalone(): ReactElement {
  const [layout, styles] = [useLayout(), useStyles()];
  const { dropped, tab } = useSyncExternalStore(desk.subscribe, desk.get);
  const { activity, notice } = useSession();
  const busy = activity !== undefined;
  const { cells, problem, faults = [] } = dropped?.current ?? {};
  const sheets = useMemo(() => (dropped ? sheetsInView(dropped) : []), [dropped]);
  return (
    <main className={styles.main}>
      <div className={mergeClasses(layout.page, styles.side)}>
        <div>
          <Title3 as="h1" block className={layout.flush}>
            ChiefSolver
          </Title3>
          <Body1 as="p" block className={layout.quiet}>
            Makes residents' schedules from an Excel workbook, which never leaves this computer.{" "}
            <Link inline href="help.html" target="_blank">
              Help
            </Link>
          </Body1>
        </div>
        <DropZone name={dropped?.name} busy={busy} />
        {dropped && <Commands dropped={dropped} busy={busy} />}
        {activity && <Working activity={activity} />}
        {/* The pane's own lists of cells and fixes would reach for Excel. */}
        {!busy && notice && <NoticeBar notice={{ ...notice, places: undefined, explanation: undefined }} />}
        {!busy && notice?.places && <PlaceList places={notice.places} />}
        {!busy && notice?.explanation && <Fixes explanation={notice.explanation} />}
        <FaultList faults={faults} severity="error" />
        <FaultList faults={faults} severity="warning" />
        {dropped ? (
          <div>
            {cells && problem && (
              <Fold title="Share by email">
                <Sharing book={droppedBook} cells={cells} problem={problem} busy={busy} />
              </Fold>
            )}
            <Fold title="Templates">
              <TemplateList busy={busy} />
            </Fold>
          </div>
        ) : (
          <section className={layout.stack}>
            <Subtitle2 as="h2" className={layout.flush}>
              No workbook yet? Download a template
            </Subtitle2>
            <TemplateList busy={busy} />
          </section>
        )}
      </div>
      {sheets.length > 0 && (
        <section aria-label="Results" className={styles.results}>
          <Results sheets={sheets} tab={tab} />
        </section>
      )}
    </main>
  );
}

function TemplateList({ busy }: { busy: boolean }): ReactElement {
  return (
    <ul className={useLayout().list}>
      {TEMPLATES.map((template) => (
        <Choice
          key={template.name}
          title={template.title}
          text={template.description}
          disabled={busy}
          onClick={() => downloadTemplate(template)}
        />
      ))}
    </ul>
  );
}
