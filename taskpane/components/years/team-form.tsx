import { Body1, Button, Card } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { proposeTeam } from "../../session/years";
import { type PickedYear, YearPicker } from "./year-picker";

export function TeamForm({ busy, onDone }: { busy: boolean; onDone: () => void }): ReactElement {
  const [year, setYear] = useState<PickedYear>();
  const start = (choice: PickedYear): void => {
    onDone();
    void proposeTeam(choice);
  };
  return (
    <Card appearance="filled-alternative">
      <Body1>Takes from the block schedule who works here, on which days, and who is away.</Body1>
      <YearPicker year={year} onChange={setYear} />
      {year && (
        <Button appearance="primary" disabledFocusable={busy || year.working.length === 0} onClick={() => start(year)}>
          Show what will change
        </Button>
      )}
    </Card>
  );
}
