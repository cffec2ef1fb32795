import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { METHOD_NAMES } from "../planning/methods";
import { LIMITS } from "../tables/limits";
import { TEMPLATES } from "../tables/templates";
import { InvalidInput, type Reply } from "./reply";

const LARGEST_SEED = 2 ** 31 - 1;
const JSON_HELP = "print one JSON object on standard output";
const EXIT_HELP = `
Exit codes:
  0  every hard rule holds
  1  the hard rules cannot all hold (check: the schedule breaks one)
  2  the input cannot be read
  3  time ran out with neither a schedule nor a proof
  4  ChiefSolver could not finish`;

export async function runCommand(args: readonly string[]): Promise<Reply> {
  let reply: Reply = { status: "done", problems: [] };
  try {
    await describeProgram((answer) => (reply = answer)).parseAsync(args, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode !== 0) throw usageFault(error);
  }
  return reply;
}

/** Each command is loaded only when it runs, which keeps `--help` quick. */
function describeProgram(answer: (reply: Reply) => void): Command {
  const program = new Command("chiefsolver")
    .description("Makes medical residents' schedules from the tables of an Excel workbook.")
    .version(packageVersion())
    .addHelpText("after", EXIT_HELP)
    .exitOverride()
    .configureOutput({ outputError: () => {} });
  program
    .command("new")
    .description("write a template, filled in with an example")
    .argument("<template>", TEMPLATES.map(({ name }) => name).join(", "))
    .argument("<out.xlsx>", "the workbook to create")
    .addHelpText("after", templateHelp)
    .action(async (name, output) => answer(await (await import("./new")).newCommand(name, output)));
  program
    .command("solve")
    .description("make the schedule; Ctrl+C stops and keeps the best so far")
    .argument("<in.xlsx>", "the workbook with the tables, which is never changed")
    .option("-o, --output <out.xlsx>", "where to write the result (default: beside the input; with --json, nowhere)")
    .option("--time-limit <s>", "seconds, in place of the workbook's setting", seconds)
    .option("--seed <n>", "a whole number, in place of the workbook's setting", seed)
    .addOption(new Option("--method <name>", "how to search").choices(METHOD_NAMES).default("auto"))
    .option("--json", JSON_HELP)
    .action(async (input, options) => answer(await (await import("./solve")).solveCommand(input, options)));
  program
    .command("check")
    .description("check a schedule against the rules")
    .argument("<in.xlsx>", "the workbook with the tables")
    .option("--from <solved.xlsx>", "the workbook with the Schedule sheet (default: the input)")
    .option("--json", JSON_HELP)
    .action(async (input, options) => answer(await (await import("./check")).checkCommand(input, options)));
  program
    .command("next-month")
    .description("start the next month from a solved one")
    .argument("<solved.xlsx>", "the finished month, with its Schedule sheet")
    .option("-o, --output <out.xlsx>", "the workbook to create (default: beside the input)")
    .action(async (input, options) => answer(await (await import("./next-month")).nextMonthCommand(input, options)));
  return program;
}

function templateHelp(): string {
  const width = Math.max(...TEMPLATES.map(({ name }) => name.length));
  return ["\nTemplates:", ...TEMPLATES.map(({ name, title }) => `  ${name.padEnd(width)}  ${title}`)].join("\n");
}

function packageVersion(): string {
  return JSON.parse(readFileSync(join(__dirname, "../../../package.json"), "utf8")).version;
}

function usageFault({ code, message }: CommanderError): InvalidInput {
  if (code === "commander.help") return new InvalidInput("Name one of the commands.");
  const fault = message.replace(/^error: /, "").replace(/\n/g, " ");
  return new InvalidInput(`${fault} (see chiefsolver --help)`);
}

function seconds(text: string): number {
  const number = Number(text);
  if (number > 0 && number <= LIMITS.seconds) return number;
  throw new InvalidArgumentError(`Give a number of seconds above 0 and up to ${LIMITS.seconds}.`);
}

function seed(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= LARGEST_SEED) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from 0 to ${LARGEST_SEED}.`);
}
