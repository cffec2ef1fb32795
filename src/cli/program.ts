import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { MOST_OPTIONS, USUAL_WISH } from "../planning/alternatives/wish";
import { CONFLICT_METHODS } from "../planning/conflicts/findings";
import { METHOD_NAMES } from "../planning/methods";
import { LIMITS } from "../tables/limits";
import { TEMPLATES } from "../tables/templates";
import { describeImport } from "./import-options";
import { InvalidInput, type Reply } from "./reply";
import { addSharingCommands } from "./sharing-commands";

const LARGEST_SEED = 2 ** 31 - 1;
const JSON_HELP = "print one JSON object on standard output";
const FROM_HELP = "the workbook with the Schedule sheet (default: the input)";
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
export function describeProgram(answer: (reply: Reply) => void): Command {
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
  searchCommand(program, "solve", "make the schedule; Ctrl+C stops and keeps the best so far")
    .option("--closest", "where there is no schedule, also give the one that breaks the least")
    .action(async (input, options) => answer(await (await import("./solve")).solveCommand(input, options)));
  program
    .command("check")
    .description("check a schedule against the rules")
    .argument("<in.xlsx>", "the workbook with the tables")
    .option("--from <solved.xlsx>", FROM_HELP)
    .option("--json", JSON_HELP)
    .action(async (input, options) => answer(await (await import("./check")).checkCommand(input, options)));
  searchCommand(program, "repair", "bring a published schedule into line with the tables, changing the fewest cells")
    .option("--from <solved.xlsx>", FROM_HELP)
    .option("--keep-before <date>", "a date or a period; periods that begin before it stay as they are")
    .option("--excuse-past", "go on even if the kept periods are short-staffed or break a pin")
    .action(async (input, options) => answer(await (await import("./repair")).repairCommand(input, options)));
  program
    .command("cover")
    .description("list who can take one cell of a schedule, best first")
    .argument("<in.xlsx>", "the workbook with the tables")
    .argument("<resident>", "who needs cover")
    .argument("<when>", "a period or a date")
    .option("--keep-before <date>", "offer no swap that is paid back before this date or period")
    .option("--from <solved.xlsx>", FROM_HELP)
    .option("--json", JSON_HELP)
    .action(async (input, who, when, options) =>
      answer(await (await import("./cover")).coverCommand(input, who, when, options)),
    );
  searchCommand(program, "headcount", "find the fewest residents with whom the hard rules hold")
    .option("--vary <level>[,<level>]", "the fewest of one level, or the trade-off between two")
    .action(async (input, options) => answer(await (await import("./headcount")).headcountCommand(input, options)));
  searchCommand(program, "backups", "plan the weeks, with backup departments for the days when others are away").action(
    async (input, options) => answer(await (await import("./backups")).backupsCommand(input, options)),
  );
  program
    .command("moves")
    .description("say who should move where, for one day's absences")
    .argument("<solved.xlsx>", "the workbook with the Backups sheet")
    .argument("<date>", "the day")
    .argument("[away...]", "who is away, or off after a duty")
    .option("--json", JSON_HELP)
    .action(async (input, date, away) => answer(await (await import("./moves")).movesCommand(input, date, away)));
  searchCommand(program, "alternatives", "find good schedules that really differ, or take one of them")
    .option("--count <n>", `how many schedules (default: ${USUAL_WISH.count})`, between(2, MOST_OPTIONS))
    .option("--within <percent>", `how far above the best penalty (default: ${USUAL_WISH.within})`, between(0, 1000))
    .option("--take <n>", "make this option of the Alternatives sheet the schedule", between(1, MOST_OPTIONS))
    .action(async (input, options) =>
      answer(await (await import("./alternatives")).alternativesCommand(input, options)),
    );
  program
    .command("runs")
    .description("compare the kept what-if runs side by side, keep one, or remove one")
    .argument("<solved.xlsx>", "a solved workbook, which is never changed")
    .option("--keep <name>", "keep its schedule's measures as a run of this name")
    .option("--remove <name>", "remove the run of this name")
    .option("-o, --output <out.xlsx>", "where to write the result (default: beside the input)")
    .option("--json", JSON_HELP)
    .action(async (input, options) => answer(await (await import("./runs")).runsCommand(input, options)));
  program
    .command("as-requests")
    .description("enter a schedule as requests, so that the next one stays close to it")
    .argument("<in.xlsx>", "the workbook with the tables, which is never changed")
    .option("--from <solved.xlsx>", FROM_HELP)
    .option("--weight <n>", "the weight of each request (default: 1)", between(1, LIMITS.price))
    .option("-o, --output <out.xlsx>", "the workbook to create (default: beside the input)")
    .action(async (input, options) => answer(await (await import("./as-requests")).asRequestsCommand(input, options)));
  searchCommand(program, "conflicts", "list the requests that collide, and the ways to settle them", CONFLICT_METHODS)
    .option("--limit <sets>", "at most so many conflicts and options in all", between(1, Number.MAX_SAFE_INTEGER))
    .option("--state <file>", "go on from the search that is saved in this file, and save it there again")
    .action(async (input, options) => answer(await (await import("./conflicts")).conflictsCommand(input, options)));
  program
    .command("next-month")
    .description("start the next month from a solved one")
    .argument("<solved.xlsx>", "the finished month, with its Schedule sheet")
    .option("-o, --output <out.xlsx>", "the workbook to create (default: beside the input)")
    .action(async (input, options) => answer(await (await import("./next-month")).nextMonthCommand(input, options)));
  addSharingCommands(program, answer);
  program
    .command("serve")
    .description("open the page that takes a dropped workbook, on this computer only")
    .option("--port <n>", "the port (default: any that is free)", between(0, 65535))
    .option("--no-open", "print the address, and start no browser")
    .action(async (options) => answer(await (await import("./serve")).serveCommand(options)));
  program
    .command("next-year")
    .description("start the next year from a solved one")
    .argument("<solved.xlsx>", "the finished year, with its Schedule sheet")
    .option("--leaving <who>", "levels or names, or nobody (default: the top level)")
    .option("-o, --output <out.xlsx>", "the workbook to create (default: beside the input)")
    .action(async (input, options) => answer(await (await import("./years")).nextYearCommand(input, options)));
  program
    .command("from-year")
    .description("give a month its people from the block schedule")
    .argument("<month.xlsx>", "the workbook with the month's tables")
    .argument("<year.xlsx>", "the solved block schedule")
    .option("--rotations <names>", 'whose people work in the month (default: the group "Takes call")')
    .option("-o, --output <out.xlsx>", "the workbook to create (default: beside the month)")
    .action(async (month, year, options) =>
      answer(await (await import("./years")).fromYearCommand(month, year, options)),
    );
  describeImport(program, answer);
  return program;
}

function searchCommand(
  program: Command,
  name: string,
  description: string,
  methods: readonly string[] = METHOD_NAMES,
): Command {
  return program
    .command(name)
    .description(description)
    .argument("<in.xlsx>", "the workbook with the tables, which is never changed")
    .option("-o, --output <out.xlsx>", "where to write the result (default: beside the input; with --json, nowhere)")
    .option("--time-limit <s>", "seconds, in place of the workbook's setting", seconds)
    .option("--seed <n>", "a whole number, in place of the workbook's setting", between(0, LARGEST_SEED))
    .addOption(new Option("--method <name>", "how to search").choices(methods).default("auto"))
    .option("--json", JSON_HELP);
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

function between(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}
