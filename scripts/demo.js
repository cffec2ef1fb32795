const { spawnSync } = require("node:child_process");
const { existsSync, mkdirSync } = require("node:fs");
const { join } = require("node:path");
const { bin } = require("../package.json");

const EXAMPLE = join("out", "blocks.xlsx");

function chiefsolver(...args) {
  const { status } = spawnSync(process.execPath, [bin.chiefsolver, ...args], { stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

mkdirSync("out", { recursive: true });
// An example that is already there may have been edited, and is solved as it stands.
if (!existsSync(EXAMPLE)) chiefsolver("new", "blocks", EXAMPLE);
chiefsolver("solve", EXAMPLE, "--time-limit", "30");
