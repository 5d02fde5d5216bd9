// How soon a first visit shows words and its picture, on a slow phone connection, with the service worker allowed.

import { gzipSync } from "node:zlib";

import { serve } from "../scripts/site.js";

const BYTES_PER_MS = 1_600_000 / 8 / 1000;
const ROUND_TRIP_MS = 150;
const PACKET = 1400;
const TARGETS = { words: 1000, picture: 5000 };
const VISITS = 5;

/** @param {number} moment */
const waitUntil = (moment) => new Promise((done) => setTimeout(done, moment - performance.now()));

/**
 * The line is slowed at the host, so that the service worker's requests share it too. A new connection costs a round trip more.
 * @returns {import("../scripts/site.js").Send}
 */
function slowLine() {
  /** @type {Map<string, Buffer>} */
  const packed = new Map();
  const known = new WeakSet();
  let free = 0;
  return async (response, body, path) => {
    const [asked, socket] = [performance.now(), Object(response.socket)];
    const bytes = packed.get(path) ?? gzipSync(body, { level: 9 });
    packed.set(path, bytes);
    await waitUntil(asked + ROUND_TRIP_MS * (known.has(socket) ? 1 : 2));
    known.add(socket);
    response.setHeader("content-encoding", "gzip");
    for (let start = 0; start < bytes.length && !response.destroyed; start += PACKET) {
      const packet = bytes.subarray(start, start + PACKET);
      // A timer that fires late must not waste the line.
      free = Math.max(free, performance.now() - 5) + packet.length / BYTES_PER_MS;
      await waitUntil(free);
      response.write(packet);
    }
    response.end();
  };
}

/** Runs in the page. Notes the frames in which the heading and the first figure are drawn. */
function watch() {
  /** @type {Record<string, number>} */
  const seen = {};
  const look = () => {
    const paint = performance.getEntriesByName("first-contentful-paint")[0];
    if (paint && !document.querySelector("#start-silent")) seen.words ??= performance.now();
    if (document.querySelector(".figure > *")) setTimeout(() => Object.assign(globalThis, { seen: { ...seen, picture: performance.now() } }));
    else requestAnimationFrame(look);
  };
  requestAnimationFrame(look);
}

/** @param {import("../scripts/bench.js").Bench} bench */
export default async function measure({ page }) {
  const browser = /** @type {import("@playwright/test").Browser} */ (page.context().browser());
  const lines = [`At 1.6 Mbit/s and ${ROUND_TRIP_MS} ms, the median and worst of ${VISITS} first visits:`];
  for (const link of ["#/", "#/hamming?message=0110&flip=6", "#/huffman?source=0.4,0.3,0.2,0.1"]) {
    const site = await serve({ send: slowLine() });
    /** @type {Record<string, number>[]} */
    const visits = [];
    while (visits.length < VISITS) {
      const visitor = await browser.newPage({ viewport: { width: 375, height: 667 }, serviceWorkers: "allow" });
      await visitor.addInitScript(watch);
      await visitor.goto(site.url + link, { waitUntil: "commit" });
      visits.push(await (await visitor.waitForFunction("globalThis.seen")).jsonValue());
      await visitor.close();
    }
    site.close();
    const figures = Object.entries(TARGETS).map(([name, target]) => {
      const times = visits.map((visit) => Math.round(visit[name])).sort((one, other) => one - other);
      return `${name} ${times[VISITS >> 1]} and ${times[VISITS - 1]} ms (${times[VISITS >> 1] <= target ? "within" : "OVER"} ${target})`;
    });
    lines.push(`${link.split("?")[0].padEnd(10)} ${figures.join(", ")}`);
  }
  return lines;
}
