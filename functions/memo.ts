interface Entry {
  readonly result: Promise<unknown>;
  readonly controller: AbortController;
  waiting: number;
  done: boolean;
}

/** Excel often cancels a call just before or after it makes the same one again, and the work should carry on. */
const GRACE = 1000;

/** Shares one run of each piece of work among all who ask for it. A run that failed or was given up is forgotten. */
export class Memo {
  private readonly entries = new Map<string, Entry>();

  /** The work is aborted once everyone who asked for it has cancelled. */
  ask<T>(question: string, cancelled: AbortSignal, work: (signal: AbortSignal) => Promise<T>): Promise<T> {
    const entry = this.entries.get(question) ?? this.start(question, work);
    const leave = (): void => {
      if (--entry.waiting === 0 && !entry.done) this.giveUp(question, entry);
    };
    entry.waiting++;
    cancelled.addEventListener("abort", () => setTimeout(leave, GRACE));
    return entry.result as Promise<T>;
  }

  private start(question: string, work: (signal: AbortSignal) => Promise<unknown>): Entry {
    const controller = new AbortController();
    const entry: Entry = { result: work(controller.signal), controller, waiting: 0, done: false };
    this.entries.set(question, entry);
    entry.result.then(
      () => (entry.done = true),
      () => this.giveUp(question, entry),
    );
    return entry;
  }

  private giveUp(question: string, entry: Entry): void {
    entry.controller.abort();
    if (this.entries.get(question) === entry) this.entries.delete(question);
  }
}
