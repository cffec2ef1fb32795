import { Body1Strong, Button, Caption1, Checkbox, Field, Select } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import type { Problem } from "../../../src/problem/problem";
import { hasDates } from "../../../src/report/sharing/agenda";
import { NO_DATES } from "../../../src/report/sharing/handouts";
import type { WorkbookCells } from "../../../src/sheet/cells";
import { readSchedule } from "../../../src/tables/read-schedule";
import type { Book } from "../../sharing/book";
import { offerForm, proposeMerge } from "../../sharing/requests";
import { offerCalendars, offerEmailCopy, offerPages } from "../../sharing/schedule";
import { FileButton } from "../files/file-button";
import { useLayout } from "../layout";

interface SharingProps {
  readonly book: Book;
  readonly cells: WorkbookCells;
  readonly problem: Problem;
  readonly busy: boolean;
}

export function Sharing(props: SharingProps): ReactElement {
  const { book, cells, problem, busy } = props;
  const layout = useLayout();
  const hasSchedule = useMemo(() => readSchedule(cells, problem).place !== undefined, [cells, problem]);
  return (
    <div className={layout.stack}>
      <Body1Strong as="h3" className={layout.flush}>
        Collect requests
      </Body1Strong>
      <Caption1 className={layout.quiet}>
        Residents fill in a small workbook and send it back. They need no add-in.
      </Caption1>
      <div className={layout.row}>
        <Button className={layout.grow} disabledFocusable={busy} onClick={() => offerForm(book)}>
          Request form
        </Button>
        <FileButton
          multiple
          className={layout.grow}
          disabledFocusable={busy}
          onPick={(files) => proposeMerge(book, files)}
        >
          Merge replies…
        </FileButton>
      </div>
      <Body1Strong as="h3" className={layout.flush}>
        Send out the schedule
      </Body1Strong>
      {hasSchedule ? <Handouts {...props} /> : <Caption1 className={layout.quiet}>Solve first.</Caption1>}
    </div>
  );
}

function Handouts({ book, problem, busy }: SharingProps): ReactElement {
  const layout = useLayout();
  const [picked, setPicked] = useState("");
  const [isUpdate, setUpdate] = useState(false);
  const names = problem.residents.map(({ name }) => name);
  const name = names.includes(picked) ? picked : undefined;
  const dated = hasDates(problem);
  return (
    <>
      <Caption1 className={layout.quiet}>
        This workbook holds private reasons and priorities. Send a copy instead.
      </Caption1>
      <Button disabledFocusable={busy} onClick={() => offerEmailCopy(book)}>
        Copy for email
      </Button>
      <Field label="Own pages and calendars for">
        <Select select={{ className: layout.select }} value={name ?? ""} onChange={(_, { value }) => setPicked(value)}>
          <option value="">Everyone</option>
          {names.map((each) => (
            <option key={each}>{each}</option>
          ))}
        </Select>
      </Field>
      <div className={layout.row}>
        <Button className={layout.grow} disabledFocusable={busy} onClick={() => offerPages(book, name)}>
          {name ? "Page to print" : "Pages to print"}
        </Button>
        <Button
          className={layout.grow}
          disabledFocusable={busy || !dated}
          onClick={() => offerCalendars(book, isUpdate, name)}
        >
          {name ? "Calendar file" : "Calendar files"}
        </Button>
      </div>
      {dated ? (
        <Checkbox
          label="I sent calendar files before: cancel the shifts that are gone"
          checked={isUpdate}
          onChange={(_, { checked }) => setUpdate(checked === true)}
        />
      ) : (
        <Caption1 className={layout.quiet}>{NO_DATES}</Caption1>
      )}
    </>
  );
}
