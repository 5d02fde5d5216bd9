// What surrounds every lab: the theme, and the ways from one lab to another.

import { loadEngine } from "../../scripts/site.js";
import { expect, test } from "./support/test.js";

/** From 0 for black to 255 for white. */
const brightness = (page) =>
  page.evaluate(() => Number(getComputedStyle(document.body).backgroundColor.match(/\d+/)[0]));

test("the theme follows the system until it is chosen, and the choice is remembered", async ({ app, page }) => {
  await app.open();
  expect(await brightness(page)).toBeGreaterThan(200);
  await page.emulateMedia({ colorScheme: "dark" });
  await expect.poll(() => brightness(page)).toBeLessThan(60);

  await app.button("Theme").click();
  await expect.poll(() => brightness(page)).toBeGreaterThan(200);
  await app.open();
  expect(await brightness(page)).toBeGreaterThan(200);
});

test("the menu fits its column, with only the current lab's chapter open", async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 640 });
  await app.open("#/huffman");
  await expect(app.lab("fano")).toBeVisible();
  await expect(app.lab("rsa")).toBeHidden();
  await app.choose("rsa");
  await expect(app.lab("rsa")).toHaveAttribute("aria-current", "page");
  await expect(app.lab("fano")).toBeHidden();
  expect(await page.locator(".sidebar").evaluate((column) => column.scrollHeight - column.clientHeight)).toBe(0);
});

test("“Next” leads through every lab in order, each from its top, and back to the start", async ({ app, page }) => {
  const names = (await loadEngine()).labs().map((lab) => lab.name);
  await app.open();
  for (const name of [...names.slice(1), names[0]]) {
    await page.locator('footer [rel="next"]').click();
    await expect(app.lab(name)).toHaveAttribute("aria-current", "page");
    await app.drawn();
    await expect(app.heading).toBeInViewport();
  }
});
