import { Body1, Subtitle2 } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { TEMPLATES } from "../../src/tables/templates";
import { addTemplate } from "../session/add-template";
import { Choice } from "./choice";
import { useLayout } from "./layout";

export function Templates({ busy }: { busy: boolean }): ReactElement {
  const layout = useLayout();
  return (
    <section className={layout.stack}>
      <Subtitle2 as="h1" className={layout.flush}>
        What are you scheduling?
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
  );
}
