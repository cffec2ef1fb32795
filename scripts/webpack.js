const { spawnSync } = require("node:child_process");
const { join } = require("node:path");

/** Builds the page as it ships, and ends the process if that fails. It keeps off standard output, where npm prints JSON. */
module.exports = function webpack(args = [], env = {}) {
  const command = [require.resolve("webpack/bin/webpack.js"), "--mode", "production", ...args];
  const options = { cwd: join(__dirname, ".."), env: { ...process.env, ...env }, stdio: ["ignore", 2, 2] };
  const { status } = spawnSync(process.execPath, command, options);
  if (status !== 0) process.exit(status ?? 1);
};
