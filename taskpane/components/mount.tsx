import { Pane } from "./pane";
import { renderThemed } from "./themed";

export function mountPane(element: HTMLElement): void {
  renderThemed(element, <Pane />);
}
