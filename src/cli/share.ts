import { existsSync } from "node:fs";
import { mkdir, readdir, writeFile } from "node:fs/promises";
import { join, parse } from "node:path";
import { review } from "../planning/review";
import { range } from "../problem/selection";
import { checkHeadline } from "../report/headline";
import { hasDates } from "../report/sharing/agenda";
import { calendarFile } from "../report/sharing/calendar-file";
import { emailCopy, handoutName, NO_DATES, residentPages } from "../report/sharing/handouts";
import { fileNames } from "../report/sharing/names";
import { writeWorkbook } from "../xlsx/write";
import { fileTrouble } from "./file-trouble";
import { loadSolved } from "./input";
import { InvalidInput, type Reply, rowLine } from "./reply";

interface ShareOptions {
  readonly output?: string;
  readonly from?: string;
  readonly update?: boolean;
  readonly anyway?: boolean;
}

export async function shareCommand(path: string, options: ShareOptions): Promise<Reply> {
  const { problem, schedule, warnings } = await loadSolved(path, options.from);
  const reviewed = review(problem, schedule);
  const { valid, violations } = reviewed.assessment;
  const breaches = valid
    ? []
    : [checkHeadline(problem, reviewed), ...violations.filter(({ hard }) => hard).map(rowLine)];
  if (!valid && !options.anyway) {
    return { status: "infeasible", problems: warnings, lines: [...breaches, "To share it as it is, add --anyway."] };
  }
  const everyone = range(0, problem.residents.length);
  const edition = { published: new Date(), isUpdate: options.update ?? false };
  const files = new Map<string, Uint8Array | string>([
    [handoutName("Schedule", problem), await writeWorkbook(emailCopy(problem, reviewed))],
    [handoutName("Resident pages", problem), await writeWorkbook(residentPages(problem, reviewed, everyone))],
  ]);
  const names = hasDates(problem) ? fileNames(problem.residents.map(({ name }) => name)) : [];
  names.forEach((name, resident) => files.set(`${name}.ics`, calendarFile(problem, reviewed, resident, edition)));
  const folder = options.output ?? folderBeside(path);
  await createFolder(folder, files);
  const lines = [
    ...breaches,
    names.length > 0
      ? "Wrote the copy for email, the residents' pages and their calendar files."
      : `Wrote the copy for email and the residents' pages. ${NO_DATES}`,
    `Open ${folder}`,
  ];
  return { status: "done", problems: warnings, lines };
}

function folderBeside(path: string): string {
  const { dir, name } = parse(path);
  for (let attempt = 1; ; attempt++) {
    const folder = join(dir, `${name}-shared${attempt === 1 ? "" : `-${attempt}`}`);
    if (!existsSync(folder)) return folder;
  }
}

/** Files of an earlier edition must be neither replaced nor sent out with these. */
async function createFolder(folder: string, files: ReadonlyMap<string, Uint8Array | string>): Promise<void> {
  try {
    await mkdir(folder, { recursive: true });
    if ((await readdir(folder)).length > 0) throw new Error("This folder is not empty. Name a new one.");
    for (const [name, content] of files) await writeFile(join(folder, name), content, { flag: "wx" });
  } catch (error) {
    throw new InvalidInput(`${folder}: ${fileTrouble(error)}`);
  }
}
