/** Each kind of guess, and its heading. */
const HEADINGS = {
  layout: "How the tables are laid out",
  header: "Headers that are other words for a column",
  divider: "Rows that give a level",
  reply: "Replies that a later one replaces",
  name: "Names that were matched loosely",
  order: "Dates in figures, with the day or the month first",
  month: "Misspelt months",
  year: "Dates without a year",
  number: "Numbers that stand for a day or a period",
  reason: "Reasons that were typed beside the request",
} as const;

export type GuessKind = keyof typeof HEADINGS;

/** Something that was not typed in the standard way, and what it was taken to mean. It is no fault. */
export interface Guess {
  readonly kind: GuessKind;
  readonly sheet: string;
  /** The first that needed this guess. */
  readonly cell: string;
  readonly message: string;
}

/** Those that could do most harm come first. */
export function groupGuesses(guesses: readonly Guess[]): { heading: string; guesses: Guess[] }[] {
  return Object.entries(HEADINGS)
    .map(([kind, heading]) => ({ heading, guesses: guesses.filter((guess) => guess.kind === kind) }))
    .filter((group) => group.guesses.length > 0);
}
