import { preflight } from "../../src/excel/preflight";
import type { Headcount } from "../../src/planning/headcount/counts";
import { explainShortage, headcount, levelsIn } from "../../src/planning/headcount/headcount";
import { EXPLAINING } from "../../src/report/explanation";
import { headcountSheet } from "../../src/report/headcount/headcount-sheet";
import { headcountHeadline, headcountNotes, headcountProgress } from "../../src/report/headcount/words";
import { runCommand } from "../session/command";
import { deliver } from "../session/deliver";
import { clashPlaces } from "../session/outcome-notice";
import { beginSearch } from "../session/searching";
import type { Sound } from "../session/snapshot";
import type { Notice } from "../session/state";

const TITLES: Readonly<Record<Headcount["status"], Pick<Notice, "tone" | "title">>> = {
  optimal: { tone: "success", title: "The headcount is ready" },
  feasible: { tone: "warning", title: "The headcount is not finished" },
  unknown: { tone: "warning", title: "No headcount yet" },
  infeasible: { tone: "error", title: "No number will do" },
};

async function countAndWrite({ problem, cells, key }: Sound, levels: readonly string[]): Promise<Notice | undefined> {
  const gone = levels.find((level) => !levelsIn(problem).includes(level));
  if (gone) throw new Error(`Nobody in Residents has the level “${gone}” any more. Pick another.`);
  await preflight();
  const { running, deadline, show } = beginSearch(problem, "Counting heads…", "Keeps what is known so far");
  let result = await headcount(problem, levels, {
    ...running,
    onProgress: (counts) => show(headcountProgress(levels, counts)),
  });
  if (result.status === "infeasible") {
    show(EXPLAINING);
    result = { ...result, explanation: await explainShortage(problem, levels, cells, running, deadline) };
  }
  const notice: Notice = {
    ...TITLES[result.status],
    message: headcountHeadline(problem, result),
    details: headcountNotes(problem, result),
    places: result.explanation && clashPlaces(result.explanation),
    about: key,
  };
  return deliver({ sheets: [headcountSheet(problem, result)], notice });
}

export function countHeads(levels: readonly string[]): Promise<void> {
  const work = (snapshot: Sound): Promise<Notice | undefined> => countAndWrite(snapshot, levels);
  return runCommand("pane", { failure: "Nothing was counted", retry: "count again", work });
}
