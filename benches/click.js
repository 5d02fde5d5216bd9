// The time from a click on a bit to the repaint, with 10,000 bits on the wire; and the same for a
// click or a move of the slider with a picture on it.

const TARGET = 16;
const PICTURE_TARGET = 50;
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
  bit.scrollIntoView({ block: "nearest" });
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

/**
 * Runs in the page, and is timed as `timeClick` is. The slider goes to and fro, from p = 0 to 0.5.
 * @param {number} index
 * @returns {Promise<number>}
 */
function timeSlide(index) {
  const HALF = 22;
  const slider = /** @type {HTMLInputElement} */ (document.querySelector('.form input[type="range"]'));
  const captions = () => document.querySelector(".pictures")?.textContent;
  const before = captions();
  return new Promise((resolve, reject) => {
    let start = 0;
    requestAnimationFrame(() => {
      start = performance.now();
      slider.value = String(Math.abs((index % (2 * HALF)) - HALF));
      slider.dispatchEvent(new Event("input", { bubbles: true }));
    });
    requestAnimationFrame(() => {
      if (captions() === before) reject(new Error("The picture missed its frame."));
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(performance.now() - start);
      port2.postMessage(null);
    });
  });
}

/** @param {import("../scripts/bench.js").Bench} bench */
export default async function measure({ page, open }) {
  /**
   * @param {Record<string, string>} message
   * @param {(index: number) => Promise<number>} act
   * @param {number} target
   */
  const figures = async (message, act, target) => {
    await open(`#/channel?${new URLSearchParams({ ...message, code: "hamming-7", p: "0.01", seed: "1" })}`);
    const times = [];
    for (let index = 0; index < WARM_UP + CLICKS; index++) times.push(await page.evaluate(act, index));
    const sorted = times.slice(WARM_UP).sort((a, b) => a - b);
    const [median, slow] = [0.5, 0.95].map((share) => sorted[Math.ceil(share * CLICKS) - 1]);
    return `median ${median.toFixed(1)} ms, 95th percentile ${slow.toFixed(1)} ms (target: under ${target} ms).`;
  };
  const bits = (TEXT.length * 14).toLocaleString("en");
  const picture = { picture: "planet" };
  return [
    `Click to repaint with ${bits} bits on the wire: ${await figures({ text: TEXT }, timeClick, TARGET)}`,
    `With a 512 x 512 colour picture under Hamming (7,4): ${await figures(picture, timeClick, PICTURE_TARGET)}`,
    `A move of its slider, between p = 0 and 0.5: ${await figures(picture, timeSlide, PICTURE_TARGET)}`,
    `Measured in headless Chromium over ${CLICKS} events, from the event to the end of that frame's style,`,
    "layout and paint on the main thread. Rasterising and the wait for the display are not counted,",
    "nor are the cards below the window, which are drawn when the events pause.",
  ];
}
