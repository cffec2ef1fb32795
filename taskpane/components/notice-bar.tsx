import {
  Button,
  makeStyles,
  MessageBar,
  MessageBarActions,
  MessageBarBody,
  MessageBarTitle,
  tokens,
} from "@fluentui/react-components";
import { type ReactElement, useEffect, useRef } from "react";
import type { Notice } from "../session/state";
import { Clash } from "./clash";
import { useLayout } from "./layout";
import { Places } from "./places";

const useStyles = makeStyles({
  section: { outlineStyle: "none" },
  title: { display: "block" },
  paragraph: { margin: `${tokens.spacingVerticalXS} 0 0` },
  details: {
    margin: `${tokens.spacingVerticalXS} 0 0`,
    paddingInlineStart: tokens.spacingHorizontalL,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
  },
});

export function NoticeBar({ notice, outdated }: { notice: Notice; outdated?: boolean }): ReactElement {
  const { tone, title, message, details = [], places = [], actions = [] } = notice;
  const [layout, styles] = [useLayout(), useStyles()];
  const section = useRef<HTMLElement>(null);
  useEffect(() => {
    // The button that was pressed may be gone. Focus is never taken from the grid.
    if (document.hasFocus() && document.activeElement === document.body) section.current?.focus();
  }, [title]);

  return (
    <section ref={section} tabIndex={-1} aria-label={title} className={styles.section}>
      <div className={layout.stack}>
        <MessageBar intent={outdated ? "info" : tone} layout="multiline">
          <MessageBarBody>
            <MessageBarTitle className={styles.title}>{title}</MessageBarTitle>
            {message && <p className={styles.paragraph}>{message}</p>}
            {details.length > 0 && (
              <ul className={styles.details}>
                {details.map((detail) => (
                  <li key={detail}>{detail}</li>
                ))}
              </ul>
            )}
            {outdated && (
              <p className={styles.paragraph}>
                <em>The tables have changed since. {notice.isRepair ? "Repair" : "Solve"} again to bring this up to date.</em>
              </p>
            )}
          </MessageBarBody>
          {actions.length > 0 && (
            <MessageBarActions>
              {actions.map(({ label, run, quiet }, index) => (
                <Button key={label} appearance={index === 0 && !quiet ? "primary" : "secondary"} onClick={run}>
                  {label}
                </Button>
              ))}
            </MessageBarActions>
          )}
        </MessageBar>
        {places.length > 0 && <Places places={places} />}
        {notice.explanation && <Clash notice={notice} explanation={notice.explanation} outdated={outdated} />}
      </div>
    </section>
  );
}
