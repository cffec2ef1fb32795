import type { Problem } from "../../problem/problem";
import type { WorkbookCells } from "../../sheet/cells";
import type { Running } from "../workers";
import { describe } from "./clause";
import { clausesOf } from "./clauses";
import type { Explanation } from "./explanation";

/** However long the time limit, a verdict waits no longer than this for its explanation. */
const MOST_SECONDS = 120;

/**
 * Why a problem that is proved to have no schedule has none. `cells` are what it was read from, and the fixes are edits
 * to them. At the deadline, and on Stop, it resolves at once with what is known by then. It never rejects.
 */
export function explain(
  problem: Problem,
  cells: WorkbookCells,
  { startWorker, signal }: Running,
  deadline: number,
): Promise<Explanation> {
  const wait = Math.min(deadline - Date.now(), 1000 * MOST_SECONDS);
  let known: Partial<Explanation> = {};
  const soFar = (cutoff: Explanation["cutoff"]): Explanation => ({
    ...{ minimal: false, sums: [], fixes: [], cutoff },
    ...known,
    rows: known.rows ?? describe(clausesOf(problem)),
  });
  if (signal?.aborted || wait <= 0) return Promise.resolve(soFar(signal?.aborted ? "stopped" : "time limit"));

  return new Promise((resolve) => {
    const worker = startWorker();
    const end = (cutoff?: Explanation["cutoff"]): void => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", stop);
      worker.stop();
      resolve(soFar(cutoff));
    };
    const stop = (): void => end("stopped");
    const timer = setTimeout(() => end("time limit"), wait);
    signal?.addEventListener("abort", stop);
    worker
      .run("explainClash", { problem, cells, deadline: Date.now() + wait }, (news) => (known = { ...known, ...news }))
      .then(
        () => end(known.minimal ? undefined : "time limit"),
        () => end("crashed"),
      );
  });
}
