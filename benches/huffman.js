// How the time to build a Huffman code grows with the source, and the time from a keystroke to the repaint.

import { loadEngine } from "../scripts/site.js";
import { METHOD, bestTimes } from "./support/clock.js";

const [SMALL, LARGE] = [6_554, 65_536];
const TARGET_RATIO = 15;

const TYPED_SYMBOLS = 30;
const TARGET_TIME = 16;
const WARM_UP = 10;
const KEYSTROKES = 100;

/**
 * Counts from 1 to 1,000 in no order, so that a large source is full of ties.
 * @param {number} symbols
 */
const counts = (symbols) => Array.from({ length: symbols }, (_, index) => 1 + ((index * 7919) % 1000)).join(" ");

/**
 * @param {number[]} times
 * @param {number} share
 */
const percentile = (times, share) => [...times].sort((a, b) => a - b)[Math.ceil(share * times.length) - 1];

async function growth() {
  const { run } = await loadEngine();
  return ["below", "above"].map((ties) => {
    const sources = [SMALL, LARGE].map(counts);
    const [small, large] = bestTimes(sources.map((source) => () => run("huffman", { source, ties })));
    return (
      `With ties=${ties}, ${SMALL.toLocaleString("en")} symbols take ${small.toFixed(1)} ms and ` +
      `${LARGE.toLocaleString("en")} take ${large.toFixed(1)} ms: ` +
      `${(large / small).toFixed(1)} times as long (target: at most ${TARGET_RATIO}).`
    );
  });
}

/**
 * Runs in the page. It types at the start of a frame, and stops the clock in the first task after
 * that frame's style, layout and paint.
 * @param {string} source
 * @returns {Promise<number>}
 */
function timeKeystroke(source) {
  const field = /** @type {HTMLTextAreaElement} */ (document.querySelector("#field-source"));
  const table = () => document.querySelector('[aria-label="Reduction table"]')?.textContent;
  const before = table();
  return new Promise((resolve, reject) => {
    let start = 0;
    requestAnimationFrame(() => {
      start = performance.now();
      field.value = source;
      field.dispatchEvent(new InputEvent("input", { bubbles: true }));
    });
    requestAnimationFrame(() => {
      if (table() === before) reject(new Error("The table missed its frame."));
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(performance.now() - start);
      port2.postMessage(null);
    });
  });
}

/** @param {import("../scripts/bench.js").Bench} bench */
export default async function measure({ page, open }) {
  // The last count gains and loses its third digit, which reshapes the tree each time.
  const stem = `${counts(TYPED_SYMBOLS - 1)} 45`;
  await open(`#/huffman?${new URLSearchParams({ source: stem })}`);
  /** @type {number[]} */
  const times = [];
  for (let index = 0; index < WARM_UP + KEYSTROKES; index++) {
    times.push(await page.evaluate(timeKeystroke, index % 2 ? stem : stem + (index % 10)));
  }
  const [median, slow] = [0.5, 0.95].map((share) => percentile(times.slice(WARM_UP), share));
  return [
    ...(await growth()),
    `Times are ${METHOD}.`,
    "Each is a whole call of run() in Node, reading the source and returning the code included.",
    `Keystroke to repaint in a source of ${TYPED_SYMBOLS} symbols: median ${median.toFixed(1)} ms, ` +
      `95th percentile ${slow.toFixed(1)} ms (target: under ${TARGET_TIME} ms).`,
    `Measured in headless Chromium over ${KEYSTROKES} keystrokes, to the end of that frame's style, layout and paint.`,
  ];
}
