import { Field, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { METHODS } from "../../src/planning/methods";
import { session } from "../session/state";
import { Fold } from "./fold";
import { useLayout } from "./layout";

export function Advanced({ method, busy }: { method?: string; busy: boolean }): ReactElement {
  const layout = useLayout();
  const picked = METHODS.find(({ name }) => name === method) ?? METHODS[0];
  // A method that was picked stays in sight when the section is closed.
  return (
    <Fold title={picked === METHODS[0] ? "Advanced" : `Advanced: ${picked.title}`}>
      <Field label="Method" hint={picked.description}>
        <Select
          select={{ className: layout.select }}
          value={picked.name}
          disabled={busy}
          onChange={(_, { value }) => session.set({ method: METHODS.find(({ name }) => name === value)?.name })}
        >
          {METHODS.map(({ name, title }) => (
            <option key={name} value={name}>
              {title}
            </option>
          ))}
        </Select>
      </Field>
    </Fold>
  );
}
