import { CONFLICT_JOBS } from "./conflicts/jobs";
import { continueSearch, finishProof, openProof, openSearch, runMethod } from "./engine-jobs";

/** Everything that can be run in a worker. */
export const JOBS = { openSearch, continueSearch, openProof, finishProof, runMethod, ...CONFLICT_JOBS };
