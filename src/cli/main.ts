#!/usr/bin/env node
import { EXIT_CODES, print, type Reply, replyToError } from "./reply";

const args = process.argv.slice(2);
let finishing = false;

async function finish(reply: Reply): Promise<void> {
  if (finishing) return;
  finishing = true;
  await print(reply, args.includes("--json") && (reply.status !== "done" || reply.fields !== undefined));
  process.exit(EXIT_CODES[reply.status]);
}

function fail(error: unknown): Promise<void> {
  return finish(replyToError(error));
}

// Left to itself, Node ends a crash with 1, which here means "infeasible".
process.on("uncaughtException", fail);
process.on("beforeExit", () => fail(new Error("The search ended without an answer.")));
// A reader that has seen enough, such as `head`, closes the pipe.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

import("./program").then(({ runCommand }) => runCommand(args)).then(finish, fail);
