import { existsSync } from "node:fs";
import { dirname, join } from "node:path";

function nearestPackage(folder: string): string {
  const isRoot = existsSync(join(folder, "package.json")) || dirname(folder) === folder;
  return isRoot ? folder : nearestPackage(dirname(folder));
}

/** The built code lies one folder deeper than its source. */
export const PACKAGE_ROOT = nearestPackage(__dirname);
