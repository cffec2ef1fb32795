import loadHighs from "highs";
import type { MethodName } from "../../src/planning/methods";
import { solve } from "../../src/planning/solve";
import type { StartWorker } from "../../src/planning/workers";
import type { Problem } from "../../src/problem/problem";
import { connect } from "../../src/worker/connect";
import { serve } from "../../src/worker/serve";

let loading: ReturnType<typeof loadHighs> | undefined;
export const sharedHighs = () => (loading ??= loadHighs({ print: () => undefined }));

/** Runs jobs in the test's own thread, so that tests need no build and load the solver once. */
export const startWorkerHere: StartWorker = () =>
  connect((receive) => {
    const obey = serve(sharedHighs, receive);
    let pending: NodeJS.Immediate | undefined;
    return { post: (order) => void (pending = setImmediate(obey, order)), terminate: () => clearImmediate(pending) };
  });

export const solveHere = (problem: Problem, method?: MethodName) =>
  solve(problem, { startWorker: startWorkerHere, method });
