import type { Problem } from "../../problem/problem";
import type { Schedule } from "../../problem/schedule";
import type { Running } from "../workers";
import type { Answer, Decisions, Findings, Reason, RequestSet, Step } from "./findings";

export const CONFLICT_METHODS = ["default", "sequential", "simultaneous"] as const;

export interface Asking {
  /** Ends this question alone, which then resolves as undecided or incomplete. */
  readonly signal?: AbortSignal;
  /** In place of the workbook's Time limit. */
  readonly seconds?: number;
}

export interface SetSearch extends Asking {
  /** Only these requests are asked for. The default is all that have no Decision. */
  readonly requests?: RequestSet;
  /** End once this many conflicts and options are known. The options of clusters add up here, and do not multiply. */
  readonly limit?: number;
  readonly method?: (typeof CONFLICT_METHODS)[number];
  /** Incomplete findings for the same problem and requests, to go on from. */
  readonly earlier?: Findings;
  onProgress?(findings: Findings): void;
}

/**
 * Answers questions on one problem's requests, one after another, in one worker that keeps what it has learnt.
 * The worker starts with the first question. A question rejects with an Error when it names no request of the problem.
 */
export class ConflictDesk {
  constructor(
    private readonly problem: Problem,
    private readonly running: Running,
  ) {}

  async findSets(search: SetSearch = {}): Promise<Findings> {
    throw new Error(`${search}`);
  }

  /** Can these requests all be granted? With none: can the hard rules hold? */
  async canGrant(requests: RequestSet, asking: Asking = {}): Promise<Answer> {
    throw new Error(`${requests}${asking}`);
  }

  async nextStep(decisions: Decisions, asking: Asking = {}): Promise<Step> {
    throw new Error(`${decisions}${asking}`);
  }

  /** Against the requests that the schedule meets. Without one, against all the others: a conflict that it is in. */
  async why(request: number, schedule?: Schedule, asking: Asking = {}): Promise<Reason> {
    throw new Error(`${request}${schedule}${asking}`);
  }

  /** One for each request that the schedule denies. Those that the time did not reach are "undecided". */
  async whyDenied(schedule: Schedule, asking: Asking = {}): Promise<Reason[]> {
    throw new Error(`${schedule}${asking}`);
  }

  /** Ends the worker. Questions in hand resolve as undecided or incomplete. Aborting `running.signal` does the same. */
  close(): void {}
}
