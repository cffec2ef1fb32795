import { Button, Caption1, Field, makeStyles, Subtitle2 } from "@fluentui/react-components";
import { type FormEvent, type ReactElement, type ReactNode, useEffect, useRef, useState } from "react";
import { useLayout } from "../layout";

/** Picking the kind of schedule is the first. */
const LAST_STEP = 4;

const useStyles = makeStyles({ heading: { outlineStyle: "none" } });

interface StepProps {
  readonly number: number;
  readonly title: string;
  /** What keeps the chief from going on. It is shown once they try. */
  readonly fault?: string;
  readonly busy: boolean;
  readonly onBack: () => void;
  readonly onNext: () => void;
  readonly children: ReactNode;
}

export function Step({ number, title, fault, busy, onBack, onNext, children }: StepProps): ReactElement {
  const [layout, styles] = [useLayout(), useStyles()];
  const [tried, setTried] = useState(false);
  const heading = useRef<HTMLDivElement>(null);
  useEffect(() => heading.current?.focus(), []);
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    setTried(true);
    if (!fault && !busy) onNext();
  };
  return (
    <form className={layout.stack} noValidate onSubmit={submit}>
      <div ref={heading} tabIndex={-1} className={styles.heading}>
        <Caption1 as="p" block className={layout.quiet}>
          Step {number} of {LAST_STEP}
        </Caption1>
        <Subtitle2 as="h1" block className={layout.flush}>
          {title}
        </Subtitle2>
      </div>
      {children}
      {tried && fault && <Field validationMessage={fault} />}
      <div className={layout.row}>
        <Button disabledFocusable={busy} onClick={onBack}>
          Back
        </Button>
        <Button type="submit" appearance="primary" className={layout.grow} disabledFocusable={busy}>
          {number === LAST_STEP ? "Make my tables" : "Next"}
        </Button>
      </div>
    </form>
  );
}
