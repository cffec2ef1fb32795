import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  Field,
  makeStyles,
  Select,
  tokens,
} from "@fluentui/react-components";
import type { ReactElement } from "react";
import { METHODS } from "../../src/planning/methods";
import { session } from "../session/state";

const useStyles = makeStyles({
  root: { borderTop: `1px solid ${tokens.colorNeutralStroke2}` },
  header: { paddingLeft: 0 },
  panel: { margin: 0 },
  select: { minWidth: 0, width: "100%" },
});

export function Advanced({ method, busy }: { method?: string; busy: boolean }): ReactElement {
  const styles = useStyles();
  const picked = METHODS.find(({ name }) => name === method) ?? METHODS[0];
  return (
    <Accordion collapsible className={styles.root}>
      <AccordionItem value="advanced">
        <AccordionHeader as="h2" button={{ className: styles.header }}>
          {/* A method that was picked stays in sight when the section is closed. */}
          {picked === METHODS[0] ? "Advanced" : `Advanced: ${picked.title}`}
        </AccordionHeader>
        <AccordionPanel className={styles.panel}>
          <Field label="Method" hint={picked.description}>
            <Select
              select={{ className: styles.select }}
              value={picked.name}
              disabled={busy}
              onChange={(_, { value }) => session.set({ method: value })}
            >
              {METHODS.map(({ name, title }) => (
                <option key={name} value={name}>
                  {title}
                </option>
              ))}
            </Select>
          </Field>
        </AccordionPanel>
      </AccordionItem>
    </Accordion>
  );
}
