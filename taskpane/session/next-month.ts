import { editWorkbook } from "../../src/excel/edit";
import { review } from "../../src/planning/review";
import { isDaily } from "../../src/problem/words";
import { type NextMonth, nextMonth } from "../../src/tables/next-month";
import { readSchedule } from "../../src/tables/read-schedule";
import { messageOf, runJob } from "./job";
import { freshSnapshot, type Snapshot } from "./snapshot";
import { type Notice, session } from "./state";

const FAILURE = "Next month was not set up";

export function canRollForward({ problem }: Snapshot): boolean {
  return problem !== undefined && isDaily(problem.periods);
}

/** From the Schedule sheet as it stands, so that swaps made by hand count. A notice says what is in the way. */
function planFor({ cells, problem }: Snapshot): NextMonth | Notice {
  if (!problem) return { tone: "warning", title: FAILURE, message: "Fix the cells listed below first." };
  const { schedule, faults } = readSchedule(cells, problem);
  if (schedule) return nextMonth(cells, problem, review(problem, schedule));
  const message = "It carries on from this month's Schedule sheet. Solve this month first, or fix what is listed here.";
  return { tone: "warning", title: FAILURE, message, places: faults.filter(({ severity }) => severity === "error") };
}

function question(plan: NextMonth, message: string): Notice {
  const confirm = (): Promise<void> =>
    runJob({ label: `Setting up ${plan.name}…`, failure: FAILURE, work: () => carryOut(plan) });
  return {
    tone: "info",
    title: `Set up ${plan.name}?`,
    message,
    details: plan.sentences,
    actions: [
      { label: "Set it up", run: confirm },
      { label: "Cancel", run: () => session.set({ notice: undefined }) },
    ],
  };
}

async function carryOut(agreed: NextMonth): Promise<Notice> {
  const before = await freshSnapshot();
  const plan = planFor(before);
  if ("tone" in plan) return plan;
  if (JSON.stringify(plan) !== JSON.stringify(agreed)) {
    return question(plan, "The workbook has changed since you were asked. This is what will happen now:");
  }
  try {
    await editWorkbook(plan.edits);
  } catch (error) {
    const after = await freshSnapshot().catch(() => before);
    if (after.key === before.key) throw error;
    // Trying again would move on from the dates that have already moved.
    const message = `${messageOf(error)} Check your tables against this list. The copies hold the finished month.`;
    return { tone: "error", title: `${plan.name} is only partly set up`, message, details: plan.sentences };
  }
  await freshSnapshot().catch(() => undefined);
  return { tone: "success", title: `${plan.name} is set up`, message: "Enter the new requests, then click Solve." };
}

/** Says what will change, and changes nothing until the user agrees. */
export function proposeNextMonth(): Promise<void> {
  return runJob({
    label: "Reading the schedule…",
    failure: FAILURE,
    async work() {
      const plan = planFor(await freshSnapshot());
      return "tone" in plan ? plan : question(plan, "This changes your tables:");
    },
  });
}
