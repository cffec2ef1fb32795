import { findAlternatives } from "./alternatives/job";
import { findBackups, studyDuties } from "./backups/job";
import { CONFLICT_JOBS } from "./conflicts/jobs";
import { findCovers } from "./changes/cover";
import { continueSearch, finishProof, openProof, openSearch, runMethod } from "./engine-jobs";
import { explainClash } from "./explain/job";
import { countHeads } from "./headcount/job";

/** Everything that can be run in a worker. */
export const JOBS = {
  findCovers,
  openSearch,
  continueSearch,
  openProof,
  finishProof,
  runMethod,
  explainClash,
  countHeads,
  findAlternatives,
  studyDuties,
  findBackups,
  ...CONFLICT_JOBS,
};
