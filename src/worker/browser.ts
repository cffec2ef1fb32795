import type { StartWorker } from "../planning/workers";
import { connect } from "./connect";

export const startBrowserWorker: StartWorker = () =>
  connect((receive, crash) => {
    const worker = new Worker(new URL("./browser-worker.ts", import.meta.url));
    worker.onmessage = ({ data }) => receive(data);
    worker.onerror = ({ message }) => crash(message || "The solver could not be loaded.");
    return { post: (order) => worker.postMessage(order), terminate: () => worker.terminate() };
  });
