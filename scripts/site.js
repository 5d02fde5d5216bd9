// The built site, as the server, the tests and the benchmarks reach it.

import { readdirSync, statSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { basename, extname, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

/** The built site, or the one in the folder that SITE names, such as an unpacked package. */
export const DIST = resolve(process.env.SITE ?? fileURLToPath(new URL("../dist", import.meta.url)));

/** The path of each of its files. */
export const siteFiles = () => readdirSync(DIST, { recursive: true, encoding: "utf8" }).filter((name) => !name.startsWith(".") && statSync(join(DIST, name)).isFile());

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
  ".xml": "application/xml",
};

/**
 * The file that a request names, if it lies inside dist/.
 * @param {string} address
 * @param {string} folder
 * @param {string} root
 */
function fileFor(address, folder, root) {
  const path = decodeURIComponent(address.split("?")[0]);
  if (!path.startsWith(folder) || path.split(/[/\\]/).includes("..")) throw new Error("outside the site");
  return join(root, path.slice(folder.length), path.endsWith("/") ? "index.html" : "");
}

/** @typedef {(response: import("node:http").ServerResponse, body: Buffer, path: string) => unknown} Send Its status and type are set. */

/**
 * Serves dist/ on loopback, as a plain web host would, or as `send` makes it.
 * @param {{ port?: number, folder?: string, root?: string, send?: Send, onSent?: (name: string) => void }} options Port 0 takes any free one.
 * @returns {Promise<{ url: string, close: () => void }>}
 */
export function serve({ port = 0, folder = "/", root = DIST, send = (response, body) => response.end(body), onSent } = {}) {
  const server = createServer(async (request, response) => {
    try {
      const file = fileFor(request.url ?? "/", folder, root);
      const body = await readFile(file);
      const type = TYPES[extname(file)] ?? "application/octet-stream";
      response.setHeader("content-type", type).setHeader("cache-control", "no-cache");
      await send(response, body, (request.url ?? "").split("?")[0].slice(folder.length));
      onSent?.(basename(file));
    } catch {
      response.writeHead(404, { "content-type": TYPES[".txt"] }).end("Not found\n");
    }
  });
  const close = () => server.close().closeAllConnections();
  return new Promise((listening, reject) => {
    server.once("error", reject).listen(port, "127.0.0.1", () => {
      const address = /** @type {import("node:net").AddressInfo} */ (server.address());
      listening({ url: `http://127.0.0.1:${address.port}${folder}`, close });
    });
  });
}

/** The JavaScript API, ready to call. */
export async function loadEngine() {
  const engine = await import(pathToFileURL(join(DIST, "engine.js")).href);
  await engine.default({ module_or_path: await readFile(join(DIST, "engine_bg.wasm")) });
  return engine;
}

/** How to start the browser that scripts/tools.sh found, with nothing of its own on the network. */
export const LAUNCH_OPTIONS = {
  executablePath: process.env.CHROME || undefined,
  args: ["--disable-gpu", "--disable-background-networking", "--disable-component-update", "--disable-quic", "--disable-sync"],
};
