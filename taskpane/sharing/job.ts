import type { Sound } from "../session/command";
import { runJob } from "../session/job";
import type { Notice } from "../session/state";
import type { Book } from "./book";

/** A job on the book as it is now. */
export async function runOnBook(
  book: Book,
  failure: string,
  work: (snapshot: Sound) => Promise<Notice>,
): Promise<void> {
  await runJob({
    label: "Working…",
    failure,
    async work() {
      const { problem, ...snapshot } = await book.read();
      if (!problem) return { tone: "warning", title: failure, message: "Fix the cells listed below first." };
      return work({ ...snapshot, problem });
    },
  });
  // The buttons are at the foot of the pane, and the answer is at its top.
  scrollTo(0, 0);
}
