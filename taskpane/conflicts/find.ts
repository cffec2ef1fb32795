import { preflight } from "../../src/excel/preflight";
import { ConflictDesk } from "../../src/planning/conflicts/desk";
import type { Findings } from "../../src/planning/conflicts/findings";
import { conflictSheets } from "../../src/report/conflicts/conflict-sheets";
import { formulaSheets } from "../../src/report/conflicts/formula-sheets";
import { requestsInQuestion } from "../../src/report/conflicts/matrices";
import { identityOf, requestRows } from "../../src/report/conflicts/request-rows";
import { findingsLine, incompleteness, setsFound } from "../../src/report/conflicts/sentences";
import { startBrowserWorker } from "../../src/worker/browser";
import { type Origin, runCommand, type Sound } from "../session/command";
import { deliver } from "../session/deliver";
import { runJob } from "../session/job";
import { type Notice, session } from "../session/state";
import { followTool, loadTool } from "./follow-tool";
import { choices, decisionsOf, marksOf } from "./state";

/** A search pauses after this many new sets, which is more than anyone will read. */
export const SETS_A_RUN = 5000;

/** Writes the Options and Conflicts sheets, with the marks made so far. An unfinished search goes on where it ended. */
export function findConflicts(from: Origin): Promise<void> {
  return runCommand(from, {
    failure: "No conflicts were looked for",
    retry: "click Conflicts again",
    work: findAndWrite,
  });
}

async function findAndWrite(snapshot: Sound): Promise<Notice | undefined> {
  const { problem, key } = snapshot;
  await preflight();
  const findings = await search(snapshot);
  await loadTool();
  const marks = marksOf(choices.get());
  const identities = (numbers: readonly number[]): string[] => requestRows(problem, numbers).map(identityOf);
  const [asked, listed] = [identities(findings.requests), identities(requestsInQuestion(findings))];
  const sheets = conflictSheets(problem, findings, decisionsOf(problem, marks));
  const notice = await deliver({ sheets, notice: findingsNotice(findings) });
  choices.set({
    unfinished: findings.complete || findings.status === "infeasible" ? undefined : { key, findings },
    loose: marks.filter(({ identity }) => asked.includes(identity) && !listed.includes(identity)),
  });
  void followTool();
  return notice;
}

async function search({ problem, key }: Sound): Promise<Findings> {
  const controller = new AbortController();
  const activity = {
    label: "Looking for conflicts…",
    clock: { started: Date.now(), limit: problem.settings.timeLimit },
    stop: () => controller.abort(),
    keeps: "Keeps what is found",
  };
  session.set({ activity });
  const { unfinished } = choices.get();
  const earlier = unfinished?.key === key ? unfinished.findings : undefined;
  const known = earlier?.clusters.reduce((sum, { conflicts, options }) => sum + conflicts.length + options.length, 0);
  const desk = new ConflictDesk(problem, { startWorker: startBrowserWorker, signal: controller.signal });
  try {
    return await desk.findSets({
      earlier,
      limit: (known ?? 0) + SETS_A_RUN,
      onProgress: (findings) => session.set({ activity: { ...activity, detail: `${setsFound(findings)} so far.` } }),
    });
  } finally {
    desk.close();
  }
}

function findingsNotice(findings: Findings): Notice {
  const message = findingsLine(findings);
  if (findings.status === "infeasible") {
    return { tone: "error", title: "The rules conflict", message: `${message} Solve says which rules.` };
  }
  if (findings.complete && findings.clusters.length > 0) {
    const advice = "Type Yes under Deny? or Grant? on the two sheets, or decide step by step below.";
    return { tone: "success", title: "The choices are ready", message: `${message} ${advice}` };
  }
  if (findings.complete) return { tone: "success", title: "Nothing to decide", message };
  return {
    tone: "warning",
    title: "The list is incomplete",
    message: findings.status === "unknown" ? message : `${incompleteness(findings)} ${message}`,
    actions: [{ label: "Continue", run: () => findConflicts("pane") }],
  };
}

export function insertFormulaTool(): Promise<void> {
  const notice: Notice = {
    tone: "success",
    title: "The live sheets are ready",
    message: "They follow your tables through CHIEF formulas. To email the choices, use Conflicts instead.",
  };
  return runJob({
    label: "Adding the sheets…",
    failure: "The live sheets could not be added",
    work: () => deliver({ sheets: formulaSheets(), notice }),
  });
}
