import { changes } from "./changes";
import { demands } from "./demands";
import type { Part } from "./part";
import { preferences } from "./preferences";
import { requests } from "./requests";
import { requirements } from "./requirements";
import { residents } from "./residents";
import { rooms } from "./rooms";
import { rotations } from "./rotations";

export const PARTS: readonly Part[] = [
  residents,
  rotations,
  rooms,
  demands,
  requirements,
  requests,
  preferences,
  changes,
];
