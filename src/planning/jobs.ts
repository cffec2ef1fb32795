import type { Job } from "./workers";

type AnyJob = Job<unknown, unknown, unknown>;

/** These jobs of a module, which is loaded when one is first run. Loading them all takes longer than many a solve. */
function lazily<Module, Name extends keyof Module>(load: () => Promise<Module>, ...names: Name[]): Pick<Module, Name> {
  const jobOf = (name: Name): AnyJob => {
    return async (input, bench) => ((await load())[name] as AnyJob)(input, bench);
  };
  return Object.fromEntries(names.map((name) => [name, jobOf(name)])) as Pick<Module, Name>;
}

/** Everything that can be run in a worker. In the add-in it is all one file, so that no job waits for the network. */
export const JOBS = {
  ...lazily(
    () => import(/* webpackMode: "eager" */ "./engine-jobs"),
    "openSearch",
    "continueSearch",
    "openProof",
    "finishProof",
    "runMethod",
  ),
  ...lazily(
    async () => (await import(/* webpackMode: "eager" */ "./conflicts/jobs")).CONFLICT_JOBS,
    "openRequests",
    "findRequestSets",
    "canGrant",
    "takeStep",
    "explainRequests",
  ),
  ...lazily(() => import(/* webpackMode: "eager" */ "./changes/cover"), "findCovers"),
  ...lazily(() => import(/* webpackMode: "eager" */ "./explain/job"), "explainClash"),
  ...lazily(() => import(/* webpackMode: "eager" */ "./headcount/job"), "countHeads"),
  ...lazily(() => import(/* webpackMode: "eager" */ "./alternatives/job"), "findAlternatives"),
  ...lazily(() => import(/* webpackMode: "eager" */ "./backups/job"), "studyDuties", "findBackups"),
};
