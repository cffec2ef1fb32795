import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export const ROOT = join(__dirname, "../..");

/** Paths from the top of the repository. */
export function docsEndingIn(ending: string): string[] {
  const names = readdirSync(join(ROOT, "docs"), { recursive: true, encoding: "utf8" });
  return names.filter((name) => name.endsWith(ending)).map((name) => join("docs", name));
}

export const PAGES = ["README.md", ...docsEndingIn(".md")];

export const textOf = (page: string) => readFileSync(join(ROOT, page), "utf8").replace(/\r/g, "");

/** The lines of a page's `sh` blocks. */
export function shellLines(page: string): string[] {
  return [...textOf(page).matchAll(/^```sh\n(.*?)\n```/gms)].flatMap(([, block]) => block.split("\n"));
}
