import { existsSync } from "node:fs";
import { mkdir, readdir, writeFile } from "node:fs/promises";
import { join, parse } from "node:path";
import { publication } from "../planning/publication";
import { range } from "../problem/selection";
import { hasDates } from "../report/sharing/agenda";
import { calendarFile } from "../report/sharing/calendar-file";
import { emailCopy, handoutName, NO_DATES, residentPages } from "../report/sharing/handouts";
import { fileNames } from "../report/sharing/names";
import { writeWorkbook } from "../xlsx/write";
import { fileTrouble } from "./file-trouble";
import { loadCells, loadSolved } from "./input";
import { InvalidInput, type Reply } from "./reply";

interface ShareOptions {
  readonly output?: string;
  readonly from?: string;
  readonly update?: boolean;
  readonly anyway?: boolean;
}

export async function shareCommand(path: string, options: ShareOptions): Promise<Reply> {
  const { cells, problem, schedule, warnings } = await loadSolved(path, options.from);
  const published = publication(options.from === undefined ? cells : await loadCells(options.from), problem, schedule);
  const breaches = published.objections;
  if (breaches.length > 0 && !options.anyway) {
    return { status: "infeasible", problems: warnings, lines: [...breaches, "To share it as it is, add --anyway."] };
  }
  const everyone = range(0, problem.residents.length);
  const edition = { date: new Date(), isUpdate: options.update ?? false };
  const files = new Map<string, Uint8Array | string>([
    [handoutName("Schedule", problem), await writeWorkbook(emailCopy(problem, published))],
    [handoutName("Resident pages", problem), await writeWorkbook(residentPages(problem, published, everyone))],
  ]);
  const names = hasDates(problem) ? fileNames(problem.residents.map(({ name }) => name)) : [];
  names.forEach((name, resident) => files.set(`${name}.ics`, calendarFile(problem, published, resident, edition)));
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
