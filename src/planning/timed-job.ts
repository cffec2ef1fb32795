import type { Ending } from "./outcome";
import type { PlanningWorker, Running } from "./workers";

/** A timer holds at most 2 ** 31 milliseconds. */
const LONGEST_WAIT = 2e9;

export interface JobEnd {
  /** Absent where the job finished by itself. */
  readonly ending?: Ending;
  readonly failure?: unknown;
}

/** Gives a job a worker until it ends, time is up, or the user stops it. What it finds must come as events. */
export function runTimed(
  seconds: number,
  { startWorker, signal }: Running,
  job: (worker: PlanningWorker, deadline: number) => Promise<void>,
): Promise<JobEnd> {
  if (signal?.aborted) return Promise.resolve({ ending: "stopped" });
  if (seconds <= 0) return Promise.resolve({ ending: "time limit" });
  const wait = Math.min(LONGEST_WAIT, 1000 * seconds);
  const deadline = Date.now() + wait;
  const worker = startWorker();
  return new Promise((resolve) => {
    const end = (how: JobEnd): void => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", stop);
      worker.stop();
      resolve(how);
    };
    const stop = (): void => end({ ending: "stopped" });
    const timer = setTimeout(() => end({ ending: "time limit" }), wait);
    signal?.addEventListener("abort", stop);
    job(worker, deadline).then(
      () => end(Date.now() < deadline ? {} : { ending: "time limit" }),
      (failure) => end({ ending: "crashed", failure }),
    );
  });
}
