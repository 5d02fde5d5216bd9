// The time from a click, a drag, a move of the slider or a keystroke to the repaint.

import { counts } from "./support/source.js";

const WARM_UP = 10;
const EVENTS = 100;

// Under Hamming (7,4) each byte becomes 14 bits.
const TEXT = "Every bit of this sentence crosses the channel. ".repeat(15).slice(0, 715);
const NOISY = { code: "hamming-7", p: "0.01", seed: "1" };
const SOURCE = `${counts(29)} 45`;

/**
 * @typedef {object} Gesture
 * @property {string} target The elements to choose from.
 * @property {number} place Which of them.
 * @property {string} [value] What is entered there. With none, it is clicked.
 * @property {number} [share] Where along it the pointer is dragged to, from 0 to 1, in place of a click.
 * @property {string} watched An element that must have changed in the frame that is timed.
 */

/** @type {(index: number) => Gesture} */
const click = (index) => ({ target: 'button[aria-label^="Received bit"]', place: (index * 37) % 200, watched: ".bit-grid" });

/** @type {(index: number) => Gesture} The slider goes to and fro, from p = 0 to 0.5. */
const slide = (index) => ({ target: '.form input[type="range"]', place: 0, value: `${Math.abs((index % 48) - 24)}`, watched: ".pictures" });

/** @type {(index: number) => Gesture} */
const flip = (index) => ({ target: 'button[aria-label^="Bit "]', place: index * 7, watched: ".board" });

/** @type {(index: number) => Gesture} The slider goes to and fro, from p = 0 to 0.12, which is past the cliff. */
const melt = (index) => ({ ...slide(index), value: `${Math.abs((index % 32) - 16)}`, watched: ".board" });

/** @type {(index: number) => Gesture} The last count gains and loses its third digit, which reshapes the tree each time. */
const type = (index) => ({ target: "#field-source", place: 0, value: index % 2 ? SOURCE : SOURCE + (index % 10), watched: ".viewer svg" });

/** @type {(index: number) => Gesture} The first probability goes to and fro, between about 0.1 and 0.8. */
const drag = (index) => ({ target: '.sheet:not(:has(.hairline)) [role="slider"]', place: 0, share: 0.1 + Math.abs((index % 44) - 22) / 32, watched: ".board" });

/** @type {[string, string, Record<string, string>, (index: number) => Gesture, number][]} */
const CASES = [
  ["A click, with 10,010 bits on the wire", "channel", { text: TEXT, ...NOISY }, click, 16],
  ["A keystroke in a Huffman source of 30 symbols", "huffman", { source: SOURCE }, type, 16],
  ["Dragging a probability of 4 in entropy", "entropy", { source: "0.4 0.3 0.2 0.1" }, drag, 16],
  ["Dragging one of 12, the most that are dragged", "entropy", { source: counts(12) }, drag, 16],
  ["Dragging the input of a 3 x 3 channel in capacity", "capacity", { matrix: "0.8 0.1 0.1; 0.4 0.4 0.2; 0 0.3 0.7" }, drag, 16],
  ["Dragging the source of that channel in joint", "joint", { matrix: "0.8 0.1 0.1; 0.4 0.4 0.2; 0 0.3 0.7" }, drag, 16],
  ["A click, with a 512 x 512 colour picture", "channel", { picture: "planet", ...NOISY }, click, 50],
  ["A move of its slider", "channel", { picture: "planet", ...NOISY }, slide, 50],
  ["A click above a trellis of 10 steps", "convolutional", { generators: "7,5", message: "10110100" }, flip, 16],
  ["A move of the slider under ldpc-8192 in its own lab", "ldpc", { code: "ldpc-8192" }, melt, 50],
];

/**
 * Runs in the page. It acts at the start of a frame, so that no time goes on waiting for the
 * display, and stops the clock in the first task after that frame's style, layout and paint.
 * @param {Gesture} gesture
 * @returns {Promise<number>}
 */
function time({ target, place, value, share, watched }) {
  const all = document.querySelectorAll(target);
  const element = /** @type {HTMLInputElement} */ (all[place % all.length]);
  element.scrollIntoView({ block: "nearest" });
  const { left, width } = (element.querySelector("rect") ?? element).getBoundingClientRect();
  /** @type {(kind: string, share: number) => boolean} */
  const point = (kind, share) => element.dispatchEvent(new PointerEvent(kind, { bubbles: true, clientX: left + share * width }));
  if (share !== undefined) point("pointerdown", 0);
  let changed = false;
  const observer = new MutationObserver(() => (changed = true));
  return new Promise((resolve, reject) => {
    let start = 0;
    requestAnimationFrame(() => {
      observer.observe(/** @type {Element} */ (document.querySelector(watched)), { characterData: true, subtree: true });
      start = performance.now();
      if (share !== undefined) return point("pointermove", share);
      if (value === undefined) return element.click();
      element.value = value;
      element.dispatchEvent(new InputEvent("input", { bubbles: true }));
    });
    // This runs in the same frame, once the page has answered and before it is painted.
    requestAnimationFrame(() => {
      observer.disconnect();
      if (!changed) reject(new Error(`${watched} missed its frame.`));
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(performance.now() - start);
      port2.postMessage(null);
    });
  });
}

/**
 * The whole picture under ldpc-8192 is decoded in a worker, so the slider goes on moving meanwhile.
 * @param {Pick<import("../scripts/bench.js").Bench, "page" | "open">} bench
 */
async function inWorker({ page, open }) {
  await open("#/channel?picture=planet&code=ldpc-8192&beside=hamming-7&p=0.06");
  await page.getByRole("button", { name: "Run", exact: true }).click();
  const captions = page.locator(".pictures").first().locator("figcaption").nth(1);
  const lines = [];
  for (const p of ["0.01", "0.03", "0.07", "0.09", "0.2"]) {
    const [before, start] = [await captions.textContent(), performance.now()];
    await page.locator("#field-p").fill(p);
    await page.waitForFunction((old) => document.querySelectorAll(".pictures figcaption")[1]?.textContent !== old, before);
    lines.push(`${(performance.now() - start).toFixed(0)} ms at p = ${p}`);
  }
  return [`The picture under ldpc-8192 and Hamming (7,4), from a change of p to the new pictures, once each: ${lines.join(", ")}.`];
}

/** @param {import("../scripts/bench.js").Bench} bench */
export default async function measure({ page, open }) {
  const lines = [];
  for (const [title, lab, params, gesture, target] of CASES) {
    await open(`#/${lab}?${new URLSearchParams(params)}`);
    const times = [];
    for (let index = 0; index < WARM_UP + EVENTS; index++) times.push(await page.evaluate(time, gesture(index)));
    const sorted = times.slice(WARM_UP).sort((a, b) => a - b);
    const [median, slow] = [0.5, 0.95].map((share) => sorted[Math.ceil(share * EVENTS) - 1].toFixed(1));
    lines.push(`${title}: median ${median} ms, 95th percentile ${slow} ms (target: under ${target} ms).`);
  }
  return [
    ...lines,
    ...(await inWorker({ page, open })),
    `Measured in headless Chromium over ${EVENTS} events, from the event to the end of that frame's style,`,
    "layout and paint on the main thread. Rasterising and the wait for the display are not counted,",
    "nor is what lies out of sight, which is drawn when the events pause.",
  ];
}
