import { parentPort } from "node:worker_threads";
import loadHighs from "highs";
import { serve } from "./serve";

// Standard output is kept for the command's own result.
const obey = serve(
  () => loadHighs({ print: console.error }),
  (answer) => parentPort?.postMessage(answer),
);
parentPort?.on("message", obey);
