import { Body1, Button, Checkbox, Link, MessageBar, MessageBarBody } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import type { Problem } from "../../../src/problem/problem";
import { count } from "../../../src/problem/words";
import { conflictsLeft, optionsLeft, warning } from "../../../src/report/conflicts/sentences";
import { standingOf } from "../../../src/report/conflicts/standing";
import { stampOf } from "../../../src/report/conflicts/tool";
import { findConflicts } from "../../conflicts/find";
import { setShowAll } from "../../conflicts/follow-tool";
import { pickingsOf } from "../../conflicts/pickings";
import { clearDecisions } from "../../conflicts/schedule";
import { choices, decisionsOf, marksOf, openProblem } from "../../conflicts/state";
import { startWalk } from "../../conflicts/walk";
import { goTo } from "../../session/go-to";
import { session } from "../../session/state";
import { HOLDS_FOCUS } from "../focus";
import { useLayout } from "../layout";
import { Hint } from "../text";
import { useStore } from "../use-store";
import { Marks } from "./marks";
import { ScheduleThis } from "./schedule-this";
import { Walk } from "./walk";

const OUTDATED =
  "The tables have changed since Options and Conflicts were written. Click Conflicts again: your marks are kept.";

/** The pane's part in deciding among requests that cannot all be granted. */
export function Requests({ problem, busy: working }: { problem: Problem; busy: boolean }): ReactElement {
  const layout = useLayout();
  const { snapshot } = useStore(session);
  const state = useStore(choices);
  const { tool, loose, walk, unfinished, trouble, showAll = false, marking = false } = state;
  const { decisions, standing } = useMemo(() => {
    const isCurrent = tool && tool.options.stamp === stampOf(openProblem(problem, state));
    return {
      decisions: decisionsOf(problem, marksOf(state)),
      standing: isCurrent ? standingOf(tool, tool.marks) : undefined,
    };
  }, [problem, tool, loose]);

  const busy = working || marking;
  const hasMarks = decisions.granted.length + decisions.denied.length > 0;
  const inTable = problem.requests.filter(({ decision }) => decision).length;
  // The walk gives its own warnings, which are exact.
  const caution = trouble ?? (tool && !working && (standing ? !walk && warning(tool, standing, tool.marks) : OUTDATED));
  const canContinue = unfinished?.key === snapshot?.key;
  return (
    <div className={layout.stack} {...HOLDS_FOCUS}>
      {!standing && <Hint>See which requests cannot all be granted, and every way to settle them, on two sheets.</Hint>}
      {(!standing || canContinue) && (
        <Button disabledFocusable={busy} onClick={() => findConflicts("pane")}>
          {canContinue ? "Continue the search" : "Conflicts"}
        </Button>
      )}
      {tool && standing && (
        <div>
          <Body1 block>
            <Link inline onClick={() => goTo(tool.conflicts.sheet)}>
              Conflicts
            </Link>
            : {conflictsLeft(tool, standing)}
          </Body1>
          <Body1 block>
            <Link inline onClick={() => goTo(tool.options.sheet)}>
              Options
            </Link>
            : {optionsLeft(tool, standing)}
          </Body1>
        </div>
      )}
      {caution && (
        <MessageBar intent="warning" layout="multiline">
          <MessageBarBody>{caution}</MessageBarBody>
        </MessageBar>
      )}
      {walk ? (
        <Walk problem={problem} step={walk.step} decisions={decisions} busy={busy} />
      ) : (
        <>
          {!standing && <Hint>Or take one conflict at a time, here.</Hint>}
          <Button disabledFocusable={busy} onClick={startWalk}>
            Decide step by step
          </Button>
        </>
      )}
      {(standing || hasMarks) && (
        <ScheduleThis groups={tool && standing ? pickingsOf(tool, standing) : []} hasMarks={hasMarks} busy={busy} />
      )}
      <Marks problem={problem} decisions={decisions} busy={busy} />
      {tool && (
        <Checkbox label="Hide what is settled" checked={!showAll} onChange={(_, { checked }) => setShowAll(!checked)} />
      )}
      {inTable > 0 && (
        <Link disabled={busy} disabledFocusable={busy} onClick={clearDecisions}>
          Clear the {count(inTable, "Decision")} in the Requests table
        </Link>
      )}
    </div>
  );
}
