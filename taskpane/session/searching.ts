import type { Running } from "../../src/planning/workers";
import type { Problem } from "../../src/problem/problem";
import { startBrowserWorker } from "../../src/worker/browser";
import { session } from "./state";

export interface Search {
  readonly running: Running;
  readonly deadline: number;
  show(detail: string): void;
}

/** Shows a search in the pane, with its clock and its Stop button. */
export function beginSearch({ settings }: Problem, label: string, keeps: string): Search {
  const controller = new AbortController();
  const clock = { started: Date.now(), limit: settings.timeLimit };
  const activity = { label, keeps, clock, stop: () => controller.abort() };
  session.set({ activity });
  return {
    running: { startWorker: startBrowserWorker, signal: controller.signal },
    deadline: clock.started + 1000 * clock.limit,
    show: (detail) => session.set({ activity: { ...activity, detail } }),
  };
}
