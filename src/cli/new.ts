import { list } from "../problem/words";
import { TEMPLATES } from "../tables/templates";
import { writeWorkbook } from "../xlsx/write";
import { createFile } from "./output";
import { InvalidInput, type Reply } from "./reply";

export async function newCommand(name: string, output: string): Promise<Reply> {
  const template = TEMPLATES.find((template) => template.name === name.toLowerCase());
  if (!template) {
    const names = TEMPLATES.map((template) => template.name);
    throw new InvalidInput(`There is no template "${name}". The templates are ${list(names, Infinity)}.`);
  }
  await createFile(output, await writeWorkbook(template.sheets()));
  const lines = [`Wrote ${output}`, "Put your own program in place of the example, then run chiefsolver solve on it."];
  return { status: "done", problems: [], lines };
}
