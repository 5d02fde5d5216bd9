// The main path in an ordinary Firefox, which Puppeteer can drive and Playwright cannot.

import assert from "node:assert/strict";
import { after, afterEach, test } from "node:test";

import puppeteer from "puppeteer-core";

import { loadEngine, serve } from "../../scripts/site.js";

const site = await serve({ folder: "/courses/coding/" });
const browser = await puppeteer.launch({ browser: "firefox", executablePath: process.env.FIREFOX });
const page = await browser.newPage();
await page.setViewport({ width: 1440, height: 900 });

const faults = [];
page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
page.on("pageerror", (error) => faults.push(error.message));
afterEach(() => assert.deepEqual(faults.splice(0), []));
after(async () => {
  await browser.close();
  site.close();
});

async function drawn() {
  await page.evaluate(() => new Promise(requestAnimationFrame));
  await page.waitForSelector('main[aria-busy="false"]');
}

async function open(link) {
  await page.goto("about:blank");
  await page.goto(new URL(link, site.url).href);
  await drawn();
}

/** These two wait until it is so. */
const says = (selector, words) =>
  page.waitForFunction((selector, words) => document.querySelector(selector)?.textContent.includes(words), {}, selector, words);
const addressHas = (part) => page.waitForFunction((part) => location.hash.includes(part), {}, part);

async function typeOver(selector, text) {
  await page.$eval(selector, (field) => (field.focus(), field.select()));
  await page.keyboard.type(text);
}

test("a clicked bit is repaired, and the address opens to the same picture", async () => {
  await open("");
  await page.click('button[aria-label^="Received bit 5"]');
  await says(".verdict", "Corrected");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Enter");
  await addressHas("flip=5,6");
  await page.click('[aria-label="Undo"]');
  await says(".verdict", "Corrected");
  await page.click(".toolbar .primary");
  await says(".toast", "Link copied");
  await page.waitForFunction(() => !location.hash.includes("5,6"));

  const picture = () => drawn().then(() => page.$eval(".board", (board) => board.textContent));
  const clicked = await picture();
  await open(await page.evaluate(() => location.href));
  assert.equal(await picture(), clicked);
});

test("a lab is found, typed into, refused and stepped through, and a reload keeps it", async () => {
  await open("");
  await page.type("nav input", "minimum redundancy");
  await page.keyboard.press("Enter");
  await says("h1", "Huffman");
  await typeOver("#field-source", "0.5 0.3 0.3");
  await says("#complaint", "1.1");
  await typeOver("#field-source", "0,6; 0,3; 0,1");
  await page.click('[aria-label="First step"]');
  await page.click('[aria-label="Next step"]');
  await says(".sentence", "0.4");
  await addressHas("step=1");
  await page.reload();
  await says(".sentence", "0.4");
});

test("a costly link runs in the worker", async () => {
  await open("#/rsa?digits=200&seed=1&message=Firefox");
  await page.click(".activity .primary");
  await says(".verdict", "Decrypted");
});

test("every lab opens, and fits a phone", async () => {
  await page.setViewport({ width: 375, height: 800 });
  await open("");
  for (const { name } of (await loadEngine()).labs()) {
    await page.$eval(`nav a[href="#/${name}"]`, (link) => link.click());
    await drawn();
    const seen = await page.evaluate(() => ({
      drawn: document.querySelector(".figure") !== null,
      complains: document.querySelector(".complaint, .notice") !== null,
      overflows: document.documentElement.scrollWidth > innerWidth,
    }));
    assert.deepEqual(seen, { drawn: true, complains: false, overflows: false }, name);
  }
});
