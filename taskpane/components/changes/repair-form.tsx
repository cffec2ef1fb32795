import { Button, Card, Field, Select } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import type { Problem } from "../../../src/problem/problem";
import { spokenPeriod } from "../../../src/problem/words";
import { periodsPast } from "../../changes/past";
import { repairWorkbook } from "../../changes/repair";

interface RepairFormProps {
  readonly problem: Problem;
  readonly busy: boolean;
  readonly onDone: () => void;
}

export function RepairForm({ problem, busy, onDone }: RepairFormProps): ReactElement {
  const [picked, setPicked] = useState(() => periodsPast(problem));
  const kept = Math.min(picked, problem.periods.length - 1);
  const start = (): void => {
    onDone();
    void repairWorkbook({ kept });
  };
  return (
    <Card appearance="filled-alternative">
      <Field
        label="Keep everything before"
        hint="First put the leave or other news in the tables. Repair then changes as few cells as it can."
      >
        <Select value={String(kept)} onChange={(_, { value }) => setPicked(Number(value))}>
          {problem.periods.map((period, index) => (
            <option key={index} value={index}>
              {index === 0 ? "The start (any cell may change)" : spokenPeriod(period)}
            </option>
          ))}
        </Select>
      </Field>
      <Button appearance="primary" disabledFocusable={busy} onClick={start}>
        Repair now
      </Button>
    </Card>
  );
}
