import { count } from "../problem/words";
import { applyEdits } from "../sheet/edits";
import { attempt, Unreadable } from "../tables/faults";
import { readPublished } from "../tables/read-schedule";
import { SCHEDULE_REASON, scheduleAsRequests } from "../tables/schedule-requests";
import { writeWorkbook } from "../xlsx/write";
import { loadCells, loadInput } from "./input";
import { createFile, pathBeside } from "./output";
import { solvedWorkbook } from "./output-sheets";
import { InvalidInput, type Reply } from "./reply";

interface Options {
  readonly from?: string;
  readonly weight?: number;
  readonly output?: string;
}

export async function asRequestsCommand(path: string, { from, weight = 1, output }: Options): Promise<Reply> {
  const { cells, problem, warnings } = await loadInput(path);
  const { published, faults } = readPublished(from === undefined ? cells : await loadCells(from), problem);
  if (!published) throw new InvalidInput([...warnings, ...faults]);
  const requests = attempt(() => scheduleAsRequests(cells, problem, published, weight));
  if (requests instanceof Unreadable) throw new InvalidInput(requests.message);
  const result = solvedWorkbook(applyEdits(cells, requests.edits), []);
  const written = output ?? pathBeside(path, "requests");
  await createFile(written, await writeWorkbook(result.sheets));
  const replaced = requests.removed > 0 ? `, in place of ${requests.removed} from before` : "";
  return {
    status: "done",
    problems: [...warnings, ...faults, ...result.warnings],
    lines: [
      `Added ${count(requests.added, "request")} with the reason "${SCHEDULE_REASON}"${replaced}.`,
      `Open ${written}`,
    ],
  };
}
