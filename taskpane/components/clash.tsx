import { Body1, Body1Strong, Button, Caption1 } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Explanation } from "../../src/planning/explain/explanation";
import { cellOf } from "../../src/problem/source";
import { clashNote, fixesNote } from "../../src/report/explanation";
import { showClosest } from "../session/closest";
import { applyFix } from "../session/fix";
import type { Notice } from "../session/state";
import { Choice } from "./choice";
import { useLayout } from "./layout";
import { Places } from "./places";

interface ClashProps {
  readonly notice: Notice;
  readonly explanation: Explanation;
  /** The tables have changed since, so the fixes are no longer known to work. */
  readonly outdated?: boolean;
}

/** The fixes come before the rows, of which there may be many. */
export function Clash({ notice, explanation, outdated }: ClashProps): ReactElement {
  const layout = useLayout();
  const { rows, sums, fixes } = explanation;
  const heading = (title: string, note: string): ReactElement => (
    <div>
      <Body1Strong as="h2" block className={layout.flush}>
        {title}
      </Body1Strong>
      <Caption1 as="p" block className={layout.quiet}>
        {note}
      </Caption1>
    </div>
  );
  return (
    <>
      {sums.length > 0 && (
        <Body1 as="p" block className={layout.flush}>
          {sums[0]}
          {sums.length > 1 && ` The Summary lists ${sums.length - 1} more.`}
        </Body1>
      )}
      {heading("What to change", fixesNote(explanation))}
      <ul className={layout.list}>
        {fixes.map((fix, index) => (
          <Choice
            key={fix.message}
            title={fixes.length > 1 ? `Apply fix ${index + 1}` : "Apply this fix"}
            text={fix.message}
            disabled={outdated}
            onClick={() => applyFix(fix, notice)}
          />
        ))}
      </ul>
      {!notice.isRepair && (
        <Button disabledFocusable={outdated} onClick={() => showClosest(explanation, notice)}>
          Show the closest schedule
        </Button>
      )}
      {heading("Rows that clash", clashNote(explanation))}
      <Places
        places={rows.map(({ source, column, message }) => ({
          sheet: source.sheet,
          cell: cellOf(source, column),
          message,
        }))}
      />
    </>
  );
}
