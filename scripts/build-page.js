const { realpathSync } = require("node:fs");
const { join } = require("node:path");
const webpack = require("./webpack");

/** npm runs `prepare` for a pack and for a git URL, which need the page, and for `npm ci` here, which does not. */
function isInstallingHere({ npm_command: command, npm_config_local_prefix: project, npm_config_global: global }) {
  const isHere = project !== undefined && realpathSync(project) === realpathSync(join(__dirname, ".."));
  return isHere && global !== "true" && !["pack", "publish"].includes(command);
}

if (!process.argv.includes("--if-packing") || !isInstallingHere(process.env)) {
  console.error("Building the page…");
  webpack();
}
