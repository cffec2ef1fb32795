import { createRoot } from "react-dom/client";
import { session } from "../../session/state";
import { desk } from "../../standalone/state";
import { Themed } from "../themed";
import { Standalone } from "./standalone";

/** `warning` says why a page that Excel opened cannot reach its workbook. */
export function mountStandalone(element: HTMLElement, warning?: string): void {
  if (warning)
    session.set({ notice: { tone: "warning", title: "The open workbook is out of reach", message: warning } });
  addEventListener("beforeunload", (event) => {
    if (desk.get().dropped?.isUnsaved || session.get().activity?.stop) event.preventDefault();
  });
  createRoot(element).render(
    <Themed>
      <Standalone />
    </Themed>,
  );
}
