import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, type Browser } from "playwright-core";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "microsoft-edge", "chrome.exe", "msedge.exe"];
const USUAL_PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
];

/** The packaged Chromium has no windows to draw, and halves the cost of a test. It runs only on some Linux systems. */
export async function launchChromium(): Promise<Browser> {
  if (process.env.CHIEFSOLVER_BROWSER) return launch(process.env.CHIEFSOLVER_BROWSER);
  const packaged = process.env.CHIEFSOLVER_PACKAGED_BROWSER;
  return packaged ? launch(packaged).catch(launchInstalled) : launchInstalled();
}

function launchInstalled(cause?: Error): Promise<Browser> {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
  const installed = [...onPath, ...USUAL_PLACES].find((path) => existsSync(path));
  if (!installed) throw new Error("Install Chrome or Edge, or set CHIEFSOLVER_BROWSER to its path.", { cause });
  return launch(installed);
}

function launch(executablePath: string): Promise<Browser> {
  return chromium.launch({
    executablePath,
    // The last two are a second barrier behind the harness's own: no name resolves.
    args: ["--disable-gpu", "--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });
}
