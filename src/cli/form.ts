import { dirname, join } from "node:path";
import { datedTitle } from "../report/period-header";
import { handoutName } from "../report/sharing/handouts";
import { FORM, requestForm } from "../tables/replies/form";
import { writeWorkbook } from "../xlsx/write";
import { loadInput } from "./input";
import { createFile } from "./output";
import type { Reply } from "./reply";

export async function formCommand(path: string, options: { readonly output?: string }): Promise<Reply> {
  const { problem, warnings } = await loadInput(path);
  const output = options.output ?? join(dirname(path), handoutName(FORM, problem));
  await createFile(output, await writeWorkbook(requestForm(problem, datedTitle(FORM, problem))));
  const lines = [
    `Wrote ${output}`,
    "Send it to the residents, then run chiefsolver merge on the files that come back.",
  ];
  return { status: "done", problems: warnings, lines };
}
