import { createRoot } from "react-dom/client";
import { Pane } from "./pane";
import { Themed } from "./themed";

export function mountPane(element: HTMLElement): void {
  createRoot(element).render(
    <Themed>
      <Pane />
    </Themed>,
  );
}
