import type { Rotation } from "../problem/problem";
import { OFF } from "../problem/schedule";
import { range, type RotationSelection } from "../problem/selection";
import { Directory } from "./directory";
import type { Parser } from "./row-reader";
import { cached, select, selectorText, type Vocabulary } from "./selector";
import { keyOf, quoted, textOf } from "./text";
import { meansNothing } from "./values";

const ADVICE = "Check the spelling, or add it in Rotations.";

/** Reads the cells that name rotations. */
export class RotationReader {
  readonly any: RotationSelection;
  private readonly directory: Directory;
  private readonly vocabulary: Vocabulary;
  private readonly singles: readonly RotationSelection[];

  constructor(rotations: readonly Rotation[]) {
    const all = range(0, rotations.length);
    this.any = { members: all, label: "" };
    this.singles = rotations.map(({ name }, index) => ({ members: [index], label: name }));
    this.directory = new Directory(rotations);
    this.vocabulary = {
      all,
      universe: [OFF, ...all],
      find: (text) => this.directory.find(text),
      term: (text) => (isOff(text) ? [OFF] : undefined),
      unknown: (text) => this.directory.unknown(text, "a rotation or a group of rotations", ADVICE, ["Any", "Off"]),
    };
  }

  /** The rotations of a row, counted together. */
  readonly selection: Parser<RotationSelection> = cached((value, warn) => {
    // Where the rotations could not be read, that is the one fault to report.
    if (this.singles.length === 0) return this.any;
    const label = selectorText(value, this.vocabulary);
    const members = select(label, this.vocabulary, warn);
    if (members.length === 0) warn(`${quoted(label)} picks no rotation. Check it against Rotations.`);
    return isOff(label) && members[0] === OFF ? { members, label: "Off", dayOff: true } : { members, label };
  });

  /** One selection for each time that the row is repeated. */
  readonly each: Parser<readonly RotationSelection[]> = cached((value, warn) => {
    const text = selectorText(value, this.vocabulary);
    const rest = /^each(?: of)? (.+)$/i.exec(text)?.[1];
    if (rest === undefined || this.directory.find(text)) return [this.selection(value, warn)];
    const { members } = this.selection(/^rotations?$/i.test(rest) && !this.directory.find(rest) ? "Any" : rest, warn);
    // Off is no rotation, so "each not Nights" has no row for it.
    const repeated = members.filter((member) => member !== OFF || !/^not /i.test(rest));
    return repeated.map((member) => this.singles[member] ?? { members: [OFF], label: "Off" });
  });

  /** What one cell of a schedule holds. */
  readonly one: Parser<number> = cached((value) => {
    const text = textOf(value);
    const rotation = this.directory.named(text);
    if (rotation !== undefined) return rotation;
    if (isOff(text) || meansNothing(value) || this.singles.length === 0) return OFF;
    throw this.directory.unknown(text, "the name of a rotation", ADVICE, ["Off"]);
  });
}

function isOff(text: string): boolean {
  return /^(days?)?off$/.test(keyOf(text));
}
