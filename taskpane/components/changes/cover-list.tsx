import { Body1Strong, Button, Caption1 } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import type { Problem } from "../../../src/problem/problem";
import { coverText, coverTitle } from "../../../src/report/changes/words";
import { applyCover } from "../../changes/cover";
import { changing, type Covers } from "../../changes/state";
import { Choice } from "../choice";
import { useLayout } from "../layout";

const FIRST_SHOWN = 5;

export function CoverList({
  problem,
  covers,
  busy,
}: {
  problem: Problem;
  covers: Covers;
  busy: boolean;
}): ReactElement {
  const layout = useLayout();
  const [all, setAll] = useState(false);
  const { title, found, about } = covers;
  const shown = all ? found : found.slice(0, FIRST_SHOWN);
  return (
    <section className={layout.stack} aria-label="Cover">
      <Body1Strong as="h3" className={layout.flush}>
        Cover for {title}
      </Body1Strong>
      <Caption1 className={layout.quiet}>Best first. Click one to put it in the schedule.</Caption1>
      <ul className={layout.list}>
        {shown.map((cover, index) => (
          <Choice
            key={index}
            title={coverTitle(problem, cover)}
            text={coverText(problem, cover)}
            disabled={busy}
            onClick={() => applyCover(cover, about)}
          />
        ))}
      </ul>
      <div className={layout.row}>
        {shown.length < found.length && <Button onClick={() => setAll(true)}>Show all {found.length}</Button>}
        <Button onClick={() => changing.set({ covers: undefined })}>Close</Button>
      </div>
    </section>
  );
}
