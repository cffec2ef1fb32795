import type { BackupProblem } from "../../problem/backups";
import { review } from "../review";
import { runTimed } from "../timed-job";
import { opening } from "./opening";
import type { BackupOptions, BackupOutcome, BackupProgress, BackupResult } from "./result";

/** Plans the year with its backups. Stop and the time limit keep the best plan so far. */
export async function planBackups(problem: BackupProblem, options: BackupOptions): Promise<BackupOutcome> {
  const { onProgress } = options;
  const deadline = Date.now() + 1000 * problem.settings.timeLimit;
  const secondsLeft = (): number => (deadline - Date.now()) / 1000;
  let progress: BackupProgress = { step: "plan", done: 0 };
  onProgress?.(progress);

  const opened = await opening(problem, options, secondsLeft);
  if ("status" in opened) return opened;

  let result: BackupResult | undefined;
  const { ending, failure } = await runTimed(secondsLeft(), options, (worker) =>
    worker.run("findBackups", { problem, from: opened.schedule }, (news) => {
      result = news.result ?? result;
      const { step = progress.step, done = progress.done } = news;
      onProgress?.((progress = { step, done, unexpected: result?.evaluation.unexpected.mean }));
    }),
  );
  if (result) return { status: "feasible", review: review(problem, result.plan[0]), result, ...(ending && { ending }) };
  if (failure) throw failure;
  return { status: "unknown", ending: ending ?? "method ended" };
}
