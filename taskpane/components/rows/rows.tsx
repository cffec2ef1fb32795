import type { ReactElement } from "react";
import type { Problem } from "../../../src/problem/problem";
import type { WorkbookCells } from "../../../src/sheet/cells";
import { Fold } from "../fold";
import { AddRowForm } from "./add-row-form";
import { SentenceList } from "./sentence-list";

/** The tables in plain words. */
export function Rows({
  cells,
  problem,
  busy,
}: {
  cells: WorkbookCells;
  problem: Problem;
  busy: boolean;
}): ReactElement {
  return (
    <>
      <Fold title="Add a rule or a request">
        <AddRowForm cells={cells} problem={problem} busy={busy} />
      </Fold>
      <Fold title="What your tables say">
        <SentenceList cells={cells} problem={problem} />
      </Fold>
    </>
  );
}
