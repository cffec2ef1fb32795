import { type Command, InvalidArgumentError, Option } from "commander";
import { parseArea } from "../sheet/address";
import type { Area } from "../sheet/cells";
import { LAYOUTS } from "../tables/import/layouts";
import type { Reply } from "./reply";

export function describeImport(program: Command, answer: (reply: Reply) => void): void {
  program
    .command("import")
    .description("make tables from a hand-made schedule, or add requests from a form's export or a list")
    .argument("<file>", "an .xlsx, .csv or text file, which is never changed")
    .option("--into <in.xlsx>", "add to a copy of this workbook (default: start a new one)")
    .option("-o, --output <out.xlsx>", "the workbook to create (default: beside the input)")
    .addOption(new Option("--as <kind>", "what the file holds (default: worked out)").choices(["grid", "requests"]))
    .option("--sheet <name>", "the sheet to read (default: the likeliest)")
    .option("--range <cells>", "only these cells, such as A3:N40", block)
    .addOption(new Option("--layout <name>", "how the grid is laid out (default: worked out)").choices(LAYOUTS))
    .option("--year <year>", "in which the grid begins, for dates that have none", year)
    .action(async (path, options) => answer(await (await import("./import")).importCommand(path, options)));
}

function block(text: string): Area {
  const area = /^[a-z]{1,3}[1-9]\d*:[a-z]{1,3}[1-9]\d*$/i.test(text) ? parseArea(text.toUpperCase()) : undefined;
  if (area && area.rows > 0 && area.columns > 0) return area;
  throw new InvalidArgumentError("Give the top left and the bottom right cell, such as A3:N40.");
}

function year(text: string): number {
  if (/^(19|20)\d\d$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a year of four figures.");
}
