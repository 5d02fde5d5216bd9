// What a visitor downloads: every file that the home page really requests, gzipped.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

import { DIST } from "../scripts/site.js";

const BUDGET = 450_000;

/** @param {string} file */
const gzipped = (file) => gzipSync(readFileSync(join(DIST, file)), { level: 9 }).length;

/** @param {number} bytes */
const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;

/** @param {string[]} files */
const total = (files) => files.reduce((sum, file) => sum + gzipped(file), 0);

/** @param {string[]} files */
const listing = (files) => files.map((file) => `${kilobytes(gzipped(file)).padStart(10)}  ${file}`);

/** @param {import("../scripts/bench.js").Bench} bench */
export default async function measure({ page, open }) {
  /** @type {Set<string>} */
  const requested = new Set();
  page.context().on("request", (request) => {
    const { protocol, pathname } = new URL(request.url());
    if (protocol === "http:") requested.add(pathname.slice(1) || "index.html");
  });
  await open("");
  await page.waitForLoadState("networkidle");

  const home = [...requested].sort();
  const engine = ["engine.js", "engine_bg.wasm"];
  const verdict = total(home) <= BUDGET ? "within" : "OVER";
  return [
    `The home page loads ${kilobytes(total(home))} gzipped: ${verdict} the budget of ${kilobytes(BUDGET)}.`,
    ...listing(home),
    `The engine, which the other labs load, is ${kilobytes(total(engine))} gzipped.`,
    ...listing(engine),
  ];
}
