import type { BackupProblem } from "../../problem/backups";
import type { Explanation } from "../explain/explanation";
import { hardRulesOf } from "../hard-rules";
import { race } from "../race";
import { review } from "../review";
import { runTimed } from "../timed-job";
import type { BackupOptions, BackupOutcome, BackupProgress, BackupResult } from "./result";

/** Plans the year with its backups. Stop and the time limit keep the best plan so far. */
export async function planBackups(problem: BackupProblem, options: BackupOptions): Promise<BackupOutcome> {
  const { startWorker, signal, onProgress } = options;
  const deadline = Date.now() + 1000 * problem.settings.timeLimit;
  const secondsLeft = (): number => (deadline - Date.now()) / 1000;
  let progress: BackupProgress = { step: "plan", done: 0 };
  onProgress?.(progress);

  let explanation: Explanation | undefined;
  const proof = await runTimed(secondsLeft(), options, (worker) =>
    worker.run("findDutyClash", problem, (clash) => (explanation = clash)),
  );
  if (explanation) return { status: "infeasible", explanation };
  if (proof.failure) throw proof.failure;
  if (proof.ending) return { status: "unknown", ending: proof.ending };

  const settings = { ...problem.settings, timeLimit: secondsLeft() };
  const opening = await race({ ...hardRulesOf(problem), settings }, { startWorker, signal });
  const from = opening.standings.best?.schedule;
  if (!from)
    return opening.standings.isInfeasible ? { status: "infeasible" } : { status: "unknown", ending: opening.ending };

  let result: BackupResult | undefined;
  const { ending, failure } = await runTimed(secondsLeft(), options, (worker) =>
    worker.run("findBackups", { problem, from }, (news) => {
      result = news.result ?? result;
      const { step = progress.step, done = progress.done } = news;
      onProgress?.((progress = { step, done, unexpected: result?.evaluation.unexpected.mean }));
    }),
  );
  if (result) return { status: "feasible", review: review(problem, result.plan[0]), result, ...(ending && { ending }) };
  if (failure) throw failure;
  return { status: "unknown", ending: ending ?? "method ended" };
}
