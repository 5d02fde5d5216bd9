// The frame on a small phone: the picture first, and a tap beside its effect.

import { loadEngine } from "../../scripts/site.js";
import { PHONE, expect, test } from "./support/test.js";

test.use({ viewport: PHONE, hasTouch: true, isMobile: true });

const labs = (await loadEngine()).labs();
const scrolled = (page) => page.evaluate(() => scrollY);

/** Whether all of an element's text is on the screen, with nothing over it and none of it scrolled away. */
const isInFullView = (locator) =>
  locator.evaluate((element) => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    return [left + 4, right - 4].every((across) => element.contains(document.elementFromPoint(across, (top + bottom) / 2))) && top >= 0 && bottom <= innerHeight;
  });

test("every lab's first figure starts in the top 340 px, and on the screen it is a picture", async ({ app, page }) => {
  await app.open();
  for (const { name } of labs) {
    await app.follow(`#/${name}`);
    const tops = await page.locator(".figure").evaluateAll((figures) => {
      const top = (selector) => Math.min(...figures.filter((figure) => figure.querySelector(selector)).map((figure) => figure.getBoundingClientRect().top + scrollY));
      return { figure: top("*"), picture: top(".drawing, .bit-grid, .pictures, .bars, .boxes, table, .paper-problem") };
    });
    expect.soft(tops.figure, name).toBeLessThanOrEqual(340);
    expect.soft(tops.picture, `${name}'s picture`).toBeLessThanOrEqual(340);
  }
});

test("on the home page a tap, its verdict and the counts need no scrolling, and the verdict stays", async ({ app, page }) => {
  await page.clock.install();
  await app.open();
  const before = await app.bit(5).boundingBox();
  expect(Math.min(before.width, before.height)).toBeGreaterThanOrEqual(32);
  await app.bit(5).tap();
  const verdict = page.locator(".echo .verdict");
  await expect(verdict).toContainText("Corrected");
  await app.bit(6).tap();
  await expect(verdict).toContainText("Miscorrected");
  await page.clock.fastForward("01:00");
  await expect(verdict).toBeInViewport({ ratio: 1 });
  expect(await isInFullView(page.locator(".pills .token", { hasText: "miscorrected" }))).toBe(true);
  expect(await scrolled(page)).toBe(0);
  expect(await app.bit(5).boundingBox(), "the bits stay under the finger").toEqual(before);

  await verdict.tap({ force: true });
  await expect(app.verdict).toBeInViewport();
  await expect(verdict).toHaveCount(0);
});

test("the labs are behind a button, and the link is copied from the top line", async ({ app }) => {
  await app.open();
  await expect(app.lab("hamming")).toBeHidden();
  await app.button("Labs").tap();
  await app.choose("hamming");
  await expect(app.field("message")).toBeVisible();
  await expect(app.lab("hamming")).toBeHidden();
  await expect(app.button("Copy link")).toBeInViewport();
  expect(await app.copyLink()).toContain("#/hamming");
});

test("one line states the options in force, and opens to change them or to show a fault", async ({ app, page }) => {
  const line = page.locator(".options");
  await app.open("#/huffman?source=0.5,0.3,0.2&radix=3");
  await expect(line).toContainText(/^[^·]*3/);
  await expect(app.field("ties")).toBeHidden();
  await line.tap();
  await app.enter("ties", "above");
  await app.expectParameter("ties", "above");

  await app.open("#/huffman?source=0.5,0.3,0.2&radix=99");
  await expect(app.field("radix")).toBeInViewport();
  await expect(app.alerts).toBeInViewport();
});

test("the steps stay in sight beside a figure further down", async ({ app, page }) => {
  await app.open("#/huffman");
  await page.getByRole("group", { name: "Reduction table" }).evaluate((table) => table.scrollIntoView());
  await expect(app.button("Previous step")).toBeInViewport();
  await expect(app.sentence).toBeInViewport();
});

/** Taps where the button is. A locator's own tap would first scroll to the dock's place in the page. */
async function tapInDock(app, name) {
  const { x, y, width, height } = await app.page.locator(".dock").getByRole("button", { name }).boundingBox();
  await app.page.touchscreen.tap(x + width / 2, y + height / 2);
  await app.drawn();
}

for (const [link, table] of [["#/lzw?text=TOBEORNOTTOBEORTOBEORNOT&step=14", "Encoder"], ["#/rsa?p=61&q=53&e=17&message=65&step=3", "Euclid"]]) {
  test(`a step of ${link} brings its row into sight`, async ({ app, page }) => {
    await app.open(link);
    expect(await scrolled(page), "a link opens at the top").toBe(0);
    await tapInDock(app, "Next step");
    const row = page.locator(".card", { has: page.getByRole("heading", { name: table }) }).locator("tr.focus").last();
    await expect.poll(() => isInFullView(row.locator("td").first())).toBe(true);
  });
}

test("on its side, the phone keeps the steps and the verdict in sight", async ({ app, page }) => {
  await page.setViewportSize({ width: PHONE.height, height: PHONE.width });
  await app.open("#/hamming?message=0110&flip=6");
  await expect(app.button("Previous step")).toBeInViewport();
  await expect(page.locator(".echo .verdict")).toBeInViewport();
});

test("a tap is taken back without scrolling", async ({ app, page }) => {
  await app.open();
  const shown = await app.picture();
  await app.bit(5).tap();
  await expect(page.locator(".echo .verdict")).toContainText("Corrected");
  await tapInDock(app, "Undo");
  expect([await app.picture(), await scrolled(page)]).toEqual([shown, 0]);
});

test("Undo covers none of the Enigma's keys", async ({ app, page }) => {
  await app.open("#/enigma");
  await app.enter("text", "WETTER");
  const [undo, player] = [await page.locator(".dock").getByRole("button", { name: "Undo" }).boundingBox(), await page.locator(".player").boundingBox()];
  expect(undo.y).toBeGreaterThanOrEqual(player.y);
  expect(await isInFullView(page.locator(".player").getByRole("slider"))).toBe(true);
});

test("Back closes the menu", async ({ app, page }) => {
  await app.open();
  await app.follow("#/hamming");
  await app.button("Labs").tap();
  await page.goBack();
  await expect(app.button("Labs")).toHaveAttribute("aria-expanded", "false");
});

test("a new problem appears on the screen, however far down it was asked for", async ({ app, page }) => {
  await app.open("#/huffman");
  await app.button("Practise").tap();
  await app.button("Hard").evaluate((button) => button.scrollIntoView());
  await app.button("Hard").tap();
  await app.drawn();
  await expect(page.locator(".column > .card").first().getByRole("heading")).toBeInViewport();
});

for (const link of ["#/predict", "#/huffman", ...labs.flatMap((lab) => lab.examples).filter(({ link }) => /scratch=/.test(link)).slice(0, 1).map(({ link }) => link)]) {
  test(`a swipe over the picture of ${link} scrolls the page, and changes nothing`, async ({ app, page }) => {
    await app.open(link);
    await app.runIfCostly();
    const picture = page.locator(link.includes("scratch") ? "[data-scratch]" : ".picture, .drawing").first();
    await picture.evaluate((element) => element.scrollIntoView({ block: "center" }));
    const [{ x, y, width, height }, before, shown] = [await picture.boundingBox(), await scrolled(page), await app.picture()];
    const session = await page.context().newCDPSession(page);
    const touch = (type, rise) => session.send("Input.dispatchTouchEvent", { type, touchPoints: type === "touchEnd" ? [] : [{ x: x + width / 2, y: y + height / 2 - rise }] });
    await touch("touchStart", 0);
    for (let rise = 20; rise <= 120; rise += 20) await touch("touchMove", rise);
    await touch("touchEnd");
    await expect.poll(() => scrolled(page)).toBeGreaterThan(before + 50);
    expect(await app.picture()).toEqual(shown);
  });
}

test("a tree's vertex takes a tap from 20 px away", async ({ app, page }) => {
  await app.open("#/prufer");
  const vertex = page.locator(".item[role=button]:has(.reach)").first();
  const shown = await app.picture();
  const { x, y, width, height } = await vertex.locator(".disc").boundingBox();
  expect(await vertex.evaluate((vertex, [across, down]) => vertex.contains(document.elementFromPoint(across, down)), [x + width / 2 + 20, y + height / 2])).toBe(true);
  await page.touchscreen.tap(x + width / 2 + 20, y + height / 2);
  await expect.poll(() => app.picture()).not.toEqual(shown);
});

for (const message of ["1101011", "110101101101011101010111010101"]) {
  test(`the remainder of ${message} is in its division's window`, async ({ app, page }) => {
    await app.open(`#/crc?message=${message}&polynomial=100000111`);
    const remainder = page.locator(".drawing .item", { hasText: "remainder" }).last();
    await remainder.evaluate((item) => scrollBy(0, item.getBoundingClientRect().top - 200));
    await expect(remainder).toBeInViewport({ ratio: 0.99 });
  });
}
