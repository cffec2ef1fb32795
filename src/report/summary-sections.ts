import type { Obstacle, Review } from "../planning/outcome";
import type { Assessment, Violation } from "../problem/findings";
import type { Problem, Request } from "../problem/problem";
import type { Fault, Source } from "../problem/source";
import { spokenPeriods } from "../problem/words";
import type { Entry, Section } from "./summary-sheet";

export function reviewSections(problem: Problem, { assessment, turns }: Review): Section[] {
  const denied = new Set(assessment.denied);
  const { requests } = problem;
  return [
    counted("Broken rules", assessment.violations.filter(({ hard }) => hard).map(violationEntry)),
    counted(
      "Denied requests",
      requests.filter(({ number }) => denied.has(number)).map((request) => requestEntry(problem, request)),
    ),
    counted("Soft rules that gave way", assessment.violations.filter(({ hard }) => !hard).map(violationEntry)),
    counted(
      "Requests that you set aside",
      requests.filter(({ decision }) => decision === "deny").map((request) => requestEntry(problem, request)),
    ),
    counted("Daily turns", turns?.findings.map(rowEntry) ?? []),
    penaltySection(assessment),
  ];
}

export function obstacleSection(obstacles: readonly Obstacle[]): Section {
  return counted("What stands in the way", obstacles.map(rowEntry));
}

export function faultSections(faults: readonly Fault[]): Section[] {
  const entries = (wanted: Fault["severity"]): Entry[] =>
    faults
      .filter(({ severity }) => severity === wanted)
      .map(({ message, sheet, cell }) => ({ message, where: [sheet, cell].filter(Boolean).join(", ") }));
  return [counted("To mend", entries("error")), counted("Warnings", entries("warning"))];
}

function counted(heading: string, entries: readonly Entry[]): Section {
  return { heading: `${heading} (${entries.length})`, entries };
}

function rowEntry({ message, source }: { readonly message: string; readonly source?: Source }): Entry {
  return { message, where: source && `${source.sheet}, row ${source.row}` };
}

function violationEntry(violation: Violation): Entry {
  return { ...rowEntry(violation), penalty: violation.hard ? undefined : violation.penalty };
}

function requestEntry(problem: Problem, request: Request): Entry {
  const { number, rotation, when, reason, weight, decision, source } = request;
  const { name, priority } = problem.residents[request.resident];
  const periods = spokenPeriods(problem, when.members);
  const message = `#${number} ${name}: ${rotation.label || "Any"}, ${periods}${reason && ` · ${reason}`}`;
  return { ...rowEntry({ message, source }), penalty: decision ? undefined : weight * priority };
}

function penaltySection({ parts, penalty }: Assessment): Section {
  const entries = [
    { message: "Denied requests", penalty: parts.requests },
    { message: "Soft rules", penalty: parts.rules },
    { message: "Preferences for the periods worked", penalty: parts.preferences },
    { message: "Cost of the periods worked", penalty: parts.work },
  ].filter((entry) => entry.penalty !== 0);
  return {
    heading: "What the penalty is made of (lower is better)",
    entries: entries.length > 1 ? [...entries, { message: "Total", penalty }] : entries,
  };
}
