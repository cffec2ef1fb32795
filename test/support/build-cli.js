const { execFileSync } = require("node:child_process");
const { readdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");

/** Jest's global setup. It builds the command line, but only for a run that has a test of the built code. */
module.exports = function buildCli({ rootDir, testPathPatterns }) {
  const patterns = testPathPatterns.toExecutor({ rootDir });
  const tests = readdirSync(join(rootDir, "test"), { recursive: true })
    .map((path) => join(rootDir, "test", path))
    .filter((path) => path.endsWith(".test.ts") && patterns.isMatch(path));
  if (!tests.some((path) => /support\/command|dist\/node/.test(readFileSync(path, "utf8")))) return;
  // Types are the business of `npm run typecheck`.
  const args = [require.resolve("typescript/bin/tsc"), "-p", "tsconfig.cli.json", "--noCheck"];
  execFileSync(process.execPath, args, { cwd: rootDir, stdio: "inherit" });
};
