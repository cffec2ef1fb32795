import { Body1, Body1Strong, Button, Caption1 } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useState } from "react";
import type { Explanation } from "../../../src/planning/explain/explanation";
import type { Fault } from "../../../src/problem/source";
import { count } from "../../../src/problem/words";
import { fixesNote } from "../../../src/report/explanation";
import type { Place } from "../../session/state";
import { fixAndSolve } from "../../standalone/solve";
import { Choice } from "../choice";
import { useLayout } from "../layout";

const FIRST_SHOWN = 20;
const GROUPS = {
  error: { purpose: "to fix before solving", note: "Mend these cells in Excel, save, and drop the workbook again." },
  warning: { purpose: "worth a look", note: "You can solve without changing these." },
};

function Titled({ title, note, children }: { title: string; note: string; children: ReactNode }): ReactElement {
  const layout = useLayout();
  return (
    <section className={layout.stack} aria-label={title}>
      <Body1Strong as="h2" className={layout.flush}>
        {title}
      </Body1Strong>
      <Caption1 className={layout.quiet}>{note}</Caption1>
      {children}
    </section>
  );
}

export function PlaceList({ places }: { places: readonly Place[] }): ReactElement | null {
  const layout = useLayout();
  const [all, setAll] = useState(false);
  const shown = all ? places : places.slice(0, FIRST_SHOWN);
  if (places.length === 0) return null;
  return (
    <ul className={layout.list}>
      {shown.map(({ sheet, cell, message }, index) => (
        <li key={index}>
          {sheet && <Body1Strong block>{cell ? `${sheet}, cell ${cell}` : sheet}</Body1Strong>}
          <Body1>{message}</Body1>
        </li>
      ))}
      {shown.length < places.length && (
        <li>
          <Button onClick={() => setAll(true)}>Show all {places.length}</Button>
        </li>
      )}
    </ul>
  );
}

export function FaultList({
  faults,
  severity,
}: {
  faults: readonly Fault[];
  severity: Fault["severity"];
}): ReactElement | null {
  const listed = faults.filter((fault) => fault.severity === severity);
  if (listed.length === 0) return null;
  const { purpose, note } = GROUPS[severity];
  return (
    <Titled title={`${count(listed.length, "thing")} ${purpose}`} note={note}>
      <PlaceList places={listed} />
    </Titled>
  );
}

/** The rows that clash are on the Summary, which is in view. */
export function Fixes({ explanation }: { explanation: Explanation }): ReactElement {
  const { fixes } = explanation;
  const where = fixes.length > 0 ? " A fix goes into the workbook that you download, not into your own file." : "";
  return (
    <Titled title="What to change" note={fixesNote(explanation) + where}>
      <ul className={useLayout().list}>
        {fixes.map((fix, index) => (
          <Choice
            key={fix.message}
            title={fixes.length > 1 ? `Solve with fix ${index + 1}` : "Solve with this fix"}
            text={fix.message}
            onClick={() => fixAndSolve(fix)}
          />
        ))}
      </ul>
    </Titled>
  );
}
