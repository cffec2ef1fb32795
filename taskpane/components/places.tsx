import { Button, Text } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { goTo } from "../session/go-to";
import type { Place } from "../session/state";
import { Choice } from "./choice";
import { useLayout } from "./layout";
import { useSession } from "./use-session";

/** A pasted column can hold thousands of faults, and drawing them all after each edit would stall the pane. */
const FIRST_SHOWN = 50;

export function Places({ places, first = FIRST_SHOWN }: { places: readonly Place[]; first?: number }): ReactElement {
  const layout = useLayout();
  const [all, setAll] = useState(false);
  const { unreachable } = useSession();
  const shown = all ? places : places.slice(0, first);
  return (
    <ul className={layout.list}>
      {shown.map(({ sheet, cell, message }, index) =>
        sheet === undefined ? (
          <li key={index}>
            <Text size={200}>{message}</Text>
          </li>
        ) : (
          <Choice
            key={index}
            title={cell ? `${sheet}, cell ${cell}` : sheet}
            text={message}
            failure={unreachable?.sheet === sheet && unreachable.cell === cell ? unreachable.message : undefined}
            onClick={() => goTo(sheet, cell)}
          />
        ),
      )}
      {shown.length < places.length && (
        <li>
          <Button onClick={() => setAll(true)}>Show all {places.length}</Button>
        </li>
      )}
    </ul>
  );
}
