/** The names by which the sheet of planned backups is written, and read back. */
export const BACKUPS_SHEET = "Backups";
export const RANK_HEADER = "Plan";
/** By the grid's place in a `Plan`. */
export const RANKS = ["Main", "Backup 1", "Backup 2"];
