// The time from a click on a bit to the repaint, with 10,000 bits on the wire.

const TARGET = 16;
const WARM_UP = 10;
const CLICKS = 100;

// Under Hamming (7,4) each byte becomes 14 bits.
const TEXT = "Every bit of this sentence crosses the channel. ".repeat(15).slice(0, 715);

/**
 * Runs in the page. It clicks at the start of a frame, so that no time goes on waiting for the
 * display, and stops the clock in the first task after that frame's style, layout and paint.
 * @param {number} index
 * @returns {Promise<number>}
 */
function timeClick(index) {
  const bits = () => document.querySelectorAll('button[aria-label^="Received bit"]');
  const place = (index * 37) % Math.min(bits().length, 200);
  const bit = /** @type {HTMLElement} */ (bits()[place]);
  const before = bit.getAttribute("aria-pressed");
  return new Promise((resolve, reject) => {
    let start = 0;
    requestAnimationFrame(() => {
      start = performance.now();
      bit.click();
    });
    // This runs in the same frame, once the page has answered the click and before it is painted.
    requestAnimationFrame(() => {
      if (bits()[place].getAttribute("aria-pressed") === before) reject(new Error("The bit missed its frame."));
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(performance.now() - start);
      port2.postMessage(null);
    });
  });
}

/** @param {import("../scripts/bench.js").Bench} bench */
export default async function measure({ page, open }) {
  await open(`#/channel?${new URLSearchParams({ text: TEXT, code: "hamming-7", p: "0.01", seed: "1" })}`);
  const times = [];
  for (let index = 0; index < WARM_UP + CLICKS; index++) times.push(await page.evaluate(timeClick, index));

  const sorted = times.slice(WARM_UP).sort((a, b) => a - b);
  const [median, slow] = [0.5, 0.95].map((share) => sorted[Math.ceil(share * CLICKS) - 1]);
  return [
    `Click to repaint with ${(TEXT.length * 14).toLocaleString("en")} bits on the wire: ` +
      `median ${median.toFixed(1)} ms, 95th percentile ${slow.toFixed(1)} ms (target: under ${TARGET} ms).`,
    `Measured in headless Chromium over ${CLICKS} clicks, from the click event to the end of that frame's style,`,
    "layout and paint on the main thread. Rasterising and the wait for the display are not counted.",
  ];
}
