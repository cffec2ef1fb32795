import { Body1, Subtitle2 } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useState } from "react";
import type { StartKind } from "../../src/tables/start/answers";
import { TEMPLATES } from "../../src/tables/templates";
import { addTemplate } from "../session/add-template";
import { Choice } from "./choice";
import { useLayout } from "./layout";
import { GuidedStart } from "./start/guided-start";

const KINDS: readonly { kind: StartKind; title: string; text: string }[] = [
  { kind: "blocks", title: "Rotations", text: "Who is on which service, block by block, for a year." },
  { kind: "shifts", title: "Shifts", text: "Who works which shift, day by day." },
  { kind: "call", title: "Call", text: "Who is on call, night by night." },
];

/** The first screen of a workbook without tables. `children` are further ways to begin. */
export function Templates({ busy, children }: { busy: boolean; children?: ReactNode }): ReactElement {
  const layout = useLayout();
  const [started, setStarted] = useState<StartKind>();
  if (started) return <GuidedStart kind={started} busy={busy} onLeave={() => setStarted(undefined)} />;
  return (
    <>
      <section className={layout.stack}>
        <Subtitle2 as="h1" className={layout.flush}>
          What are you scheduling?
        </Subtitle2>
        <Body1 as="p" className={layout.quiet}>
          Three more questions lead to a first schedule of your own.
        </Body1>
        <ul className={layout.list}>
          {KINDS.map(({ kind, title, text }) => (
            <Choice key={kind} title={title} text={text} disabled={busy} onClick={() => setStarted(kind)} />
          ))}
        </ul>
      </section>
      {children && <div>{children}</div>}
      <section className={layout.stack}>
        <Subtitle2 as="h2" className={layout.flush}>
          Or start from an example
        </Subtitle2>
        <Body1 as="p" className={layout.quiet}>
          Each template adds tables with an example that is ready to solve. Type your own program over it.
        </Body1>
        <ul className={layout.list}>
          {TEMPLATES.map((template) => (
            <Choice
              key={template.name}
              title={template.title}
              text={template.description}
              disabled={busy}
              onClick={() => addTemplate(template)}
            />
          ))}
        </ul>
      </section>
    </>
  );
}
