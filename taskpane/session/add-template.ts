import { writeSheets } from "../../src/excel/write";
import type { Sheet } from "../../src/sheet/sheet";
import { inputSheets } from "../../src/tables/input-sheets";
import { firstTables, type Start } from "../../src/tables/start/first-tables";
import type { Template } from "../../src/tables/templates";
import { runJob } from "./job";
import { refresh } from "./snapshot";
import type { Notice } from "./state";

function addTables(sheets: () => Sheet[], failure: string, notice: Notice): Promise<void> {
  return runJob({
    label: "Adding the tables…",
    failure,
    async work() {
      await writeSheets(sheets());
      await refresh();
      return notice;
    },
  });
}

export function addTemplate(template: Template): Promise<void> {
  return addTables(template.sheets, "The template could not be added", {
    tone: "info",
    title: "The example is ready",
    message: "Click Solve to see what you get. Then type your own residents and rules over it, and solve again.",
  });
}

export function addFirstTables(start: Start): Promise<void> {
  const { tables, sentences } = firstTables(start);
  return addTables(() => inputSheets(tables), "The tables could not be added", {
    tone: "info",
    title: "Your tables are ready",
    message: "Click Solve for a first schedule. Then add your own rules and requests under Set up. To begin with:",
    details: sentences,
  });
}
