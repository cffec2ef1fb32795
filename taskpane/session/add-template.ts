import { writeSheets } from "../../src/excel/write";
import type { Template } from "../../src/tables/templates";
import { runJob } from "./job";
import { freshSnapshot } from "./snapshot";

export function addTemplate(template: Template): Promise<void> {
  return runJob({
    label: "Adding the tables…",
    failure: "The template could not be added",
    async work() {
      await writeSheets(template.sheets());
      // The tables are there even if this fails, and the read that follows every change will find them.
      await freshSnapshot().catch(() => undefined);
      return {
        tone: "info",
        title: "The example is ready",
        message: "Click Solve to see what you get. Then type your own residents and rules over it, and solve again.",
      };
    },
  });
}
