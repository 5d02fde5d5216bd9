// The main path, each lab's first page, and what browsers differ in, in the one that BROWSER names.

import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { after, afterEach, test } from "node:test";

import { loadEngine, serve } from "../../scripts/site.js";
import * as drivers from "./drivers.js";

const { KEYS, until } = drivers;
const NAME = process.env.BROWSER;
const SCREENSHOTS = `target/screenshots/${NAME}`;
mkdirSync(SCREENSHOTS, { recursive: true });

/** WebDriver has no console, so the page keeps its own list of faults. */
const WATCH = `globalThis.faults = [];
  console.error = (...parts) => faults.push(parts.join(" "));
  addEventListener("error", (event) => faults.push(event.message));
  addEventListener("unhandledrejection", (event) => faults.push(String(event.reason)));`;
const site = await serve({ folder: "/courses/coding/", send: (response, body, path) => response.end(path.startsWith("boot-") ? WATCH + body : body) });
const browser = await drivers[NAME]();
const { run } = browser;

const expectNoFaults = async () => assert.deepEqual(await run(() => globalThis.faults?.splice(0) ?? []), []);
afterEach(expectNoFaults);
after(async () => {
  await browser.close();
  site.close();
});

/** These wait until it is so. */
const holds = (condition, ...values) => until(() => run(condition, ...values), `${condition} with ${values}`);
const says = (selector, words) => holds((selector, words) => document.querySelector(selector)?.textContent.includes(words), selector, words);
const addressHas = (part) => holds((part) => location.hash.includes(part), part);

async function drawn() {
  await run(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  await holds(() => document.querySelector('main[aria-busy="false"]') !== null);
}

async function open(link, width = 1440, height = 900) {
  await expectNoFaults();
  await browser.visit("about:blank");
  await browser.resize(width, height);
  await browser.visit(new URL(link, site.url).href);
  await drawn();
}

/** The point of the window at these shares of an element. Older browsers measure a zoomed element as if it were not. */
const pointOn = (selector, across = 0.5, down = 0.5) =>
  run(
    (selector, across, down) => {
      const element = document.querySelector(selector);
      element.scrollIntoView({ block: "center" });
      const box = element.getBoundingClientRect();
      const scale = document.documentElement.dataset.display === "present" ? document.body.clientWidth / document.querySelector("main").getBoundingClientRect().width : 1;
      return [(box.left + across * box.width) * scale, (box.top + down * box.height + scrollY) * scale - scrollY];
    },
    selector,
    across,
    down,
  );

async function click(selector, ...shares) {
  await holds((selector) => document.querySelector(selector) !== null, selector);
  await browser.drag(await pointOn(selector, ...shares));
}

async function typeOver(selector, text) {
  await run((selector) => (document.querySelector(selector).focus(), document.querySelector(selector).select()), selector);
  await browser.type(text);
}

test("a phrase is cut by hand, and the focus passes from cell to cell", async () => {
  await open("#/lzw?text=AB&practise=1");
  await click('button[aria-label="Cut off A"]');
  await holds(() => document.activeElement.matches(".typed-cell input"));
  await browser.type(`66${KEYS.Enter}`);
  await says(".played .verdict", "66 is not the code");
  await browser.type(`65${KEYS.Enter}AB${KEYS.Enter}`);
  await says(".played header", "moves 3 · slips 1");
});

test("a clicked bit is repaired, and the address opens to the same picture", async () => {
  await open("");
  await click('button[aria-label^="Received bit 5"]');
  await says(".figure .verdict", "Corrected");
  await browser.type(KEYS.ArrowRight + KEYS.Enter);
  await addressHas("flip=5,6");
  await click('[aria-label="Undo"]');
  await says(".figure .verdict", "Corrected");
  await click(".toolbar .share");
  await says(".toast", "Link copied");
  await holds(() => !location.hash.includes("5,6"));

  const picture = () => drawn().then(() => run(() => [...document.querySelectorAll(".card")].map((card) => card.textContent)));
  const clicked = await picture();
  await open(await run(() => location.href));
  assert.deepEqual(await picture(), clicked);
});

test("a lab is found, typed into, refused and stepped through, and a reload keeps it", async () => {
  await open("");
  await typeOver("nav input", `minimum redundancy${KEYS.Enter}`);
  await says("h1", "Huffman");
  await drawn();
  await typeOver("#field-source", "0.5 0.3 0.3");
  await says("#complaint", "1.1");
  await typeOver("#field-source", "0,6; 0,3; 0,1");
  await click('[aria-label="First step"]');
  await click('[aria-label="Next step"]');
  await says(".sentence", "0.4");
  await addressHas("step=1");
  await open(await run(() => location.href));
  await says(".sentence", "0.4");
});

test("a costly link runs in the worker", async () => {
  await open("#/rsa?digits=200&seed=1&message=Browser");
  await click(".activity .primary");
  await says(".figure .verdict", "Decrypted");
});

test("a field of several lines shows them all", async () => {
  await open("#/block?generator=10011%0A01010%0A00101");
  const [shown, whole] = await run(() => ["clientHeight", "scrollHeight"].map((name) => document.querySelector("#field-generator")[name]));
  assert.ok(shown > 60 && shown >= whole, `${shown} of ${whole} px`);
});

test("an inline formula stands on its sentence's baseline", async () => {
  await open("#/hamming");
  const offset = await run(() => {
    const letter = [...document.querySelectorAll(".about p:not(.formula) math")].find((math) => /^\d+$|^[a-z]$/.test(math.textContent));
    const bottom = (node) => {
      const mark = Object.assign(document.createElement("span"), { style: "display:inline-block" });
      node.after(mark);
      return mark.getBoundingClientRect().bottom;
    };
    return letter.querySelector("mi, mn").getBoundingClientRect().bottom - bottom(letter);
  });
  assert.ok(offset > -2 && offset < 7, `${offset} px`);
});

test("in Present, a click on a picture picks the pixel that it does elsewhere", async () => {
  const picked = [];
  for (const display of ["", "&display=present"]) {
    await open(`#/predict?picture=chart${display}`);
    const before = await run(() => location.hash);
    await click(".picture[data-action]", 0.8, 0.6);
    await holds((before) => location.hash !== before, before);
    picked.push((await run(() => location.hash.match(/[?&](?:pixel|at|select\w*)=([^&]+)/)[1])).split(",").map(Number));
  }
  assert.ok(picked[0].every((place, axis) => Math.abs(place - picked[1][axis]) <= 1), picked.join(" and "));
});

test("dragging a tree selects none of its text", async () => {
  await open("#/huffman");
  await browser.drag(await pointOn(".viewer .sheet", 0.05, 0.05), await pointOn(".viewer .sheet", 0.95, 0.95));
  assert.equal(await run(() => String(getSelection())), "");
});

// WebKitGTK's window is never narrower than about 450 px, which still gives the phone's frame.
for (const [shape, width, height] of [["wide", 1440, 900], ["narrow", 375, 667], ["tiny", 320, 568]]) {
  test(`every lab opens in colour, and fits a ${shape} window`, async () => {
    await open("", width, height);
    for (const { name } of (await loadEngine()).labs()) {
      await run((name) => document.querySelector(`nav a[href="#/${name}"]`).click(), name);
      await drawn();
      const seen = await run(() => ({
        drawn: document.querySelector(".figure") !== null,
        complains: document.querySelector(".complaint, .notice") !== null,
        overflows: document.documentElement.scrollWidth > innerWidth,
        paper: getComputedStyle(document.body).backgroundColor,
      }));
      writeFileSync(`${SCREENSHOTS}/${name}-${shape}.png`, await browser.screenshot());
      assert.deepEqual(seen, { drawn: true, complains: false, overflows: false, paper: "rgb(250, 248, 244)" }, name);
    }
  });
}

test("without SIMD, as in Safari before 16.4, the page says what to do", { skip: NAME !== "webkit" }, async () => {
  const older = await drivers.webkit({ JSC_useWasmSIMD: "false" });
  await older.visit(site.url);
  const words = await until(() => older.run(() => document.querySelector("#start-failure:not([hidden])")?.textContent), "the explanation");
  await older.close();
  assert.match(words, /too old.*Safari 16\.4/s);
});
