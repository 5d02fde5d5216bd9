// Compression in use: typing over the examples, the pictures that move, and real files dropped on the page.

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

import { expect, test } from "./support/test.js";

const archive = (name) => readFileSync(new URL(`../../src/algorithms/tests/archives/${name}`, import.meta.url));

/** The properties that the next step sets in motion. */
async function movedByNextStep(app) {
  await app.page.emulateMedia({ reducedMotion: "no-preference" });
  await app.page.evaluate(() => {
    globalThis.moved = new Set();
    document.addEventListener("transitionrun", (event) => event.target.closest("svg") && globalThis.moved.add(event.propertyName));
  });
  await app.button("Next step").click();
  await app.drawn();
  return () => app.page.evaluate(() => [...globalThis.moved]);
}

test("a message is clicked together over a typed source, and its bits decode", async ({ app, page }) => {
  await app.open();
  await app.choose("arithmetic");
  await app.enter("source", "x=0.3 y=0.5 z=0.2");
  for (const [index, symbol] of [..."yxzy"].entries()) {
    await page.getByRole("button", { name: `Send ${symbol} as symbol ${index + 1},` }).click();
    await app.drawn();
  }
  await expect(app.field("message")).toHaveValue("yxzy");
  await expect(app.main).toContainText("873/2000");
  await app.button("Decode these bits").click();
  await expect(app.sentence).toContainText("“yxzy”");
});

test("the interval zooms, and a node glides as it swaps", async ({ app }) => {
  await app.open("#/arithmetic?source=3+5+2&message=BACB&step=1");
  await expect.poll(await movedByNextStep(app)).toEqual(expect.arrayContaining(["translate", "width"]));
  await app.open("#/adaptive-huffman?text=abb&step=7");
  await expect.poll(await movedByNextStep(app)).toContain("translate");
  await expect(app.sentence).toContainText("swaps with");
});

test("tokens in another format are read at a click", async ({ app }) => {
  await app.open();
  await app.choose("lz77");
  await expect(app.field("window")).toBeVisible();
  await app.enter("tokens", "n a (2,6) !", "Tokens to decode");
  await app.button("Read them as LZSS").click();
  await expect(app.main).toContainText("nananana!");
});

test("pointing at a bit lights its word and its text, and a click is caught by the checksum", async ({ app, page }) => {
  await app.open();
  await app.choose("deflate");
  await expect(app.field("block")).toBeVisible();
  await app.enter("text", "bon bon bon");
  await page.getByRole("button", { name: /distance 4: flip/ }).first().hover();
  await expect(page.locator(".running [data-lit]")).toHaveCount(11);
  await expect(page.locator(".item[data-lit]")).toHaveCount(14);
  await page.getByRole("button", { name: /literal o: flip/ }).last().click();
  await expect(app.verdict).toContainText("Caught. Out came 11 bytes of 11, with 3 wrong.");
});

test("a dropped .gz, zip or PNG is opened, and an encrypted zip is named", async ({ app }) => {
  for (const [name, bytes, words] of [
    ["long.gz", gzipSync("line after line\n".repeat(90_000)), "1,440,000 bytes"],
    ["folders.zip", archive("folders.zip"), "notes/old/clock.txt"],
    ["pillow.png", archive("pillow.png"), "784 bytes"],
  ]) {
    await app.open("#/deflate");
    await app.drop(app.main, bytes, name);
    await expect(app.verdict).toContainText(words);
  }
  await app.drop(app.main, archive("encrypted.zip"), "secret.zip");
  await expect(app.alerts).toContainText("encrypted");
});

test("a real file's code lengths are skipped at a click", async ({ app, page }) => {
  await app.open("#/deflate");
  await app.drop(app.main, gzipSync(readFileSync(new URL("../../LICENSE", import.meta.url))), "LICENSE.gz");
  await app.button("Skip to the literals and copies").click();
  await expect(page.getByRole("button", { name: /literal M: flip/ }).first()).toBeVisible();
});

test("a zip that is dropped while packing is opened at a click", async ({ app }) => {
  await app.open("#/deflate?data=words&mode=encode");
  await app.drop(app.main, archive("plain.zip"), "plain.zip");
  await app.button("Look inside it instead").click();
  await expect(app.verdict).toContainText("clock.txt");
});
