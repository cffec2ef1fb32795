import { runJob } from "../session/job";
import { isSound, type Sound } from "../session/snapshot";
import type { Notice } from "../session/state";
import type { Book } from "./book";

/** A job on the book as it is now. */
export function runOnBook(book: Book, failure: string, work: (snapshot: Sound) => Promise<Notice>): Promise<void> {
  return runJob({
    label: "Working…",
    failure,
    async work() {
      const snapshot = await book.read();
      if (!isSound(snapshot)) return { tone: "warning", title: failure, message: "Fix the cells listed below first." };
      return work(snapshot);
    },
  });
}
