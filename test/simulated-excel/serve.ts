import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { OFFICE_JS_FOLDER } from "./bridge";

const HOSTED = /https:\/\/appsforoffice\.microsoft\.com\/lib\/[\d.]+\/hosted\//g;
const LOCAL = "/office-js/";
const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css",
  ".json": "application/json",
  ".wasm": "application/wasm",
  ".png": "image/png",
  ".svg": "image/svg+xml",
};

/** Serves a built add-in on 127.0.0.1, with npm's office.js in place of Microsoft's hosted copy. */
export async function serve(folder: string): Promise<{ origin: string; stop(): void }> {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url!, "http://127.0.0.1");
    const file = pathname.startsWith(LOCAL)
      ? join(OFFICE_JS_FOLDER, pathname.slice(LOCAL.length))
      : join(folder, pathname);
    const bytes = await readFile(file).catch(() => undefined);
    response.writeHead(bytes ? 200 : 404, { "Content-Type": TYPES[extname(file)] ?? "application/octet-stream" });
    response.end(extname(file) === ".html" ? bytes?.toString().replace(HOSTED, LOCAL) : bytes);
  });
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    stop: () => server.close().closeAllConnections(),
  };
}
