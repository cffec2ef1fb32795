import type { Rotation } from "../problem/problem";
import { color } from "./colors";
import { LIMITS } from "./limits";
import type { RowReader } from "./row-reader";
import { keyOf, quoted, textOf } from "./text";
import { readShift } from "./times";
import { uniqueNames } from "./unique-names";
import { numberIn, tags } from "./values";
import type { WhenReader } from "./when";
import type { WhoReader } from "./who";

export const periodCount = numberIn({ whole: true, least: 1, most: LIMITS.periods });

export function readRotations(rows: readonly RowReader[], who: WhoReader, when: WhenReader): Rotation[] {
  if (rows.length > LIMITS.rotations) {
    rows[LIMITS.rotations].error(
      "Name",
      `There are more than ${LIMITS.rotations} rotations. Delete those that this schedule does not use.`,
    );
    return [];
  }
  const isNew = uniqueNames();
  return rows.flatMap((row) => {
    const rotation = readRotation(row, who, when);
    return rotation.name && isNew(row, rotation.name) ? [rotation] : [];
  });
}

function readRotation(row: RowReader, who: WhoReader, when: WhenReader): Rotation {
  const name = row.require("Name", textOf, "Type the rotation's name, or delete the row.") ?? "";
  if (["off", "any"].includes(keyOf(name))) {
    row.warn(
      "Name",
      `${quoted(name)} now means this rotation in every table, and no longer ${keyOf(name) === "off" ? "an empty cell" : "any rotation"}. Rename it if you need both.`,
    );
  }
  if (row.has("Rooms")) row.error("Rooms", "This version of ChiefSolver does not support Rooms. Clear this cell.");
  const length = row.read("Length", periodCount);
  const periods = when.always.members.length;
  if (length !== undefined && periods > 0 && length > periods) {
    row.warn(
      "Length",
      `No stint of ${length} periods fits in a schedule of ${periods}, so nobody can be put on it. Length counts periods, not days or hours.`,
    );
  }
  return {
    name,
    groups: row.read("Groups", tags) ?? [],
    who: row.read("Who", who.selection) ?? who.everyone,
    when: row.read("When", when.selection) ?? when.always,
    length,
    starts: row.read("Starts", when.selection),
    ...readShift(row, "From", "To", "Hours"),
    color: row.read("Color", color),
    source: row.source,
  };
}
