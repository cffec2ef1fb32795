import { spawn } from "node:child_process";
import { join } from "node:path";

const BIN = join(__dirname, "../../dist/node/cli/main.js");

export interface Run {
  code: number | null;
  stdout: string;
  stderr: string;
}

/** Starts the built command line in a folder. `nodeArgs` go to Node itself. */
export function startCommand(cwd: string, args: string[], nodeArgs: string[] = []) {
  const child = spawn(process.execPath, [...nodeArgs, BIN, ...args], { cwd });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  }
  const done = new Promise<Run>((resolve) => child.on("close", (code) => resolve({ code, ...output })));
  return { child, done };
}
