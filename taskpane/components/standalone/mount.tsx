import { type Notice, session } from "../../session/state";
import { viewer } from "../../standalone/state";
import { renderThemed } from "../themed";
import { Standalone } from "./standalone";

/** `notice` says why a page that Excel opened cannot reach its workbook. */
export function mountStandalone(element: HTMLElement, notice?: Notice): void {
  session.set({ notice });
  addEventListener("beforeunload", (event) => {
    if (viewer.get().dropped?.isUnsaved || session.get().activity?.stop) event.preventDefault();
  });
  renderThemed(element, <Standalone />);
}
