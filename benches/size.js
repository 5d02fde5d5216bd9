// What a visitor downloads: every file that each lab's link really requests, gzipped.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

import { DIST, loadEngine } from "../scripts/site.js";

const HOME_BUDGET = 450_000;
const LAB_BUDGET = 750_000;

/** @type {Map<string, number>} */
const sizes = new Map();

/** @param {string} file */
function gzipped(file) {
  if (!sizes.has(file)) sizes.set(file, gzipSync(readFileSync(join(DIST, file)), { level: 9 }).length);
  return sizes.get(file) ?? 0;
}

/** @param {number} bytes */
const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;

/** @param {string[]} files */
const total = (files) => files.reduce((sum, file) => sum + gzipped(file), 0);

/** @param {import("../scripts/bench.js").Bench} bench */
export default async function measure({ page, open }) {
  /** @type {Set<string>} */
  const requested = new Set();
  page.context().on("request", (request) => {
    const { protocol, pathname } = new URL(request.url());
    if (protocol === "http:") requested.add(pathname.slice(1) || "index.html");
  });
  /** @param {string} link */
  async function loaded(link) {
    requested.clear();
    await open(link);
    return [...requested].sort();
  }

  const home = await loaded("");
  const lines = [
    `The home page loads ${kilobytes(total(home))} gzipped: ${total(home) <= HOME_BUDGET ? "within" : "OVER"} the budget of ${kilobytes(HOME_BUDGET)}.`,
    ...home.map((file) => `${kilobytes(gzipped(file)).padStart(10)}  ${file}`),
    `Each lab, by the heaviest of its examples' links, against a budget of ${kilobytes(LAB_BUDGET)}:`,
  ];
  for (const { name, examples, parameters } of (await loadEngine()).labs()) {
    let most = 0;
    for (const { link } of examples) most = Math.max(most, total(await loaded(link)));
    const judged = (/** @type {number} */ size) => `${kilobytes(size)}${size <= LAB_BUDGET ? "" : " OVER"}`;
    const practised = parameters.some((/** @type {{ name: string }} */ parameter) => parameter.name === "moves") ? `; as a problem, ${judged(total(await loaded(`#/${name}?practise=1`)))}` : "";
    lines.push(`${name.padStart(16)}  ${judged(most)}${practised}`);
  }
  return [...lines, `The engine, for the API, is ${kilobytes(total(["engine.js", "engine_bg.wasm"]))}.`];
}
