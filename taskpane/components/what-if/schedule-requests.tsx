import { Button, Field, Input } from "@fluentui/react-components";
import { type FormEvent, type ReactElement, useState } from "react";
import type { Problem } from "../../../src/problem/problem";
import { LIMITS } from "../../../src/tables/limits";
import { SCHEDULE_REASON } from "../../../src/tables/schedule-requests";
import { enterScheduleAsRequests, removeScheduleRequests } from "../../what-if/schedule-requests";
import { useLayout } from "../layout";
import { Hint } from "../text";

export function ScheduleRequests({ problem, busy }: { problem: Problem; busy: boolean }): ReactElement {
  const layout = useLayout();
  const [typed, setTyped] = useState("1");
  const weight = Number(typed);
  const isSound = weight > 0 && weight <= LIMITS.price;
  const enter = (event: FormEvent): void => {
    event.preventDefault();
    if (!busy && isSound) void enterScheduleAsRequests(weight);
  };
  return (
    <form className={layout.stack} onSubmit={enter}>
      <Hint>
        Each cell of the Schedule sheet becomes a request. Solve then changes a cell only where that gains more than the
        weight.
      </Hint>
      <Field label="Weight of each cell" validationMessage={isSound ? undefined : "Type a number above 0."}>
        <Input value={typed} inputMode="decimal" onChange={(_, { value }) => setTyped(value)} />
      </Field>
      <Button type="submit" disabledFocusable={busy}>
        Enter the schedule as requests
      </Button>
      {problem.requests.some(({ reason }) => reason === SCHEDULE_REASON) && (
        <Button disabledFocusable={busy} onClick={removeScheduleRequests}>
          Remove those requests
        </Button>
      )}
    </form>
  );
}
