import { Body1Strong, Caption1, tokens } from "@fluentui/react-components";
import { ErrorCircle20Filled, Warning20Filled } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { groupGuesses, type Guess } from "../../src/problem/guesses";
import type { Fault } from "../../src/problem/source";
import { count } from "../../src/problem/words";
import { Fold } from "./fold";
import { useLayout } from "./layout";
import { Places } from "./places";

const GROUPS = {
  error: {
    icon: <ErrorCircle20Filled color={tokens.colorStatusDangerForeground1} />,
    purpose: "to fix before solving",
    hint: "Click one to go to its cell. The list updates as you fix them.",
  },
  warning: {
    icon: <Warning20Filled color={tokens.colorStatusWarningForeground1} />,
    purpose: "worth a look",
    hint: "You can solve without changing these.",
  },
};

interface FaultsProps {
  readonly faults: readonly Fault[];
  readonly severity: Fault["severity"];
}

export function Faults({ faults, severity }: FaultsProps): ReactElement | null {
  const layout = useLayout();
  const listed = faults.filter((fault) => fault.severity === severity);
  if (listed.length === 0) return null;
  const { icon, purpose, hint } = GROUPS[severity];
  const title = `${count(listed.length, "thing")} ${purpose}`;
  return (
    <section className={layout.stack} aria-label={title}>
      <div className={layout.row}>
        {icon}
        <Body1Strong as="h2" className={layout.flush}>
          {title}
        </Body1Strong>
      </div>
      <Caption1 className={layout.quiet}>{hint}</Caption1>
      <Places places={listed} />
    </section>
  );
}

const FIRST_GUESSES = 3;

export function Guesses({ guesses = [] }: { guesses?: readonly Guess[] }): ReactElement | null {
  const layout = useLayout();
  if (guesses.length === 0) return null;
  return (
    <Fold title={`${count(guesses.length, "guess", "guesses")} at what you typed`}>
      <div className={layout.stack}>
        <Caption1 className={layout.quiet}>If one is wrong, click it and type what you mean.</Caption1>
        {groupGuesses(guesses).map((group) => (
          <section key={group.heading} className={layout.stack} aria-label={group.heading}>
            <Body1Strong as="h3" className={layout.flush}>
              {group.heading}
            </Body1Strong>
            <Places places={group.guesses} first={FIRST_GUESSES} />
          </section>
        ))}
      </div>
    </Fold>
  );
}
