import type { Command } from "commander";
import type { Reply } from "./reply";

export function addSharingCommands(program: Command, answer: (reply: Reply) => void): void {
  program
    .command("form")
    .description("write a request form for residents to fill in")
    .argument("<in.xlsx>", "the workbook with the tables")
    .option("-o, --output <form.xlsx>", "the workbook to create (default: beside the input)")
    .action(async (input, options) => answer(await (await import("./form")).formCommand(input, options)));
  program
    .command("merge")
    .description("add the returned request forms to the Requests table")
    .argument("<in.xlsx>", "the workbook with the tables, which is never changed")
    .argument("<reply.xlsx...>", "the forms that came back")
    .option("-o, --output <out.xlsx>", "the workbook to create (default: beside the input)")
    .action(async (input, replies, options) =>
      answer(await (await import("./merge")).mergeCommand(input, replies, options)),
    );
  program
    .command("share")
    .description("write a copy for email, each resident's page, and their calendar files")
    .argument("<solved.xlsx>", "the workbook with the tables and the Schedule sheet")
    .option("-o, --output <folder>", "a new or empty folder (default: beside the input)")
    .option("--from <solved.xlsx>", "the workbook with the Schedule sheet (default: the input)")
    .option("--update", "the calendar files replace ones sent before, and cancel the shifts that are gone")
    .option("--anyway", "go on even if the schedule breaks a hard rule")
    .action(async (input, options) => answer(await (await import("./share")).shareCommand(input, options)));
}
