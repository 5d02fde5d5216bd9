// Links, Back and undo: Back moves between labs and examples, undo between edits.

import { expect, test } from "./support/test.js";

test("Copy link spells out every option, ends in v=1 and restores the page", async ({ app, otherApp }) => {
  await app.open("#/hamming?message=0110");
  await app.bit(3).click();
  const link = await app.copyLink();
  expect(link.startsWith(`${app.home}#/hamming?`)).toBe(true);
  expect(link).toMatch(/&v=1$/);
  for (const part of ["message=0110", "flip=3", "layout=positional", "parity=even", "extended=0"]) {
    expect(link).toContain(part);
  }
  await otherApp.open(link);
  expect(await otherApp.picture()).toEqual(await app.picture());
});

test("a copied link carries awkward text and noise whole", async ({ app, otherApp }) => {
  const text = "a+b=c & 100% (#1) ž😀?\n*end*.";
  await app.open("#/channel?text=x&p=0.1&seed=7");
  await app.field("text").fill(text);
  const link = await app.copyLink();
  expect(link, "chat and Markdown cut a link at these").not.toMatch(/[\s()*<>]/);
  await otherApp.open(link);
  await expect(otherApp.field("text")).toHaveValue(text);
  expect(await otherApp.picture()).toEqual(await app.picture());
});

test("undo and redo move between edits, by button and by key", async ({ app, page }) => {
  await app.open("#/hamming?message=0110");
  await expect(app.button("Undo")).toBeDisabled();
  await app.bit(2).click();
  await app.bit(5).click();
  await app.expectParameter("flip", "2,5");

  await app.button("Undo").click();
  await expect(app.bit(5)).toHaveAttribute("aria-pressed", "false");
  await app.expectParameter("flip", "2");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(app.bit(2)).toHaveAttribute("aria-pressed", "false");
  await app.button("Redo").click();
  await expect(app.bit(2)).toHaveAttribute("aria-pressed", "true");

  await app.bit(7).click();
  await app.expectParameter("flip", "2,7");
  await expect(app.button("Redo")).toBeDisabled();
});

test("Undo keeps the keyboard's focus when nothing is left to undo", async ({ app, page }) => {
  await app.open("#/hamming?message=0110");
  await app.bit(2).click();
  await app.button("Undo").press("Enter");
  await expect(app.button("Undo")).toBeDisabled();
  await page.keyboard.press("Tab");
  await expect(app.button("Redo")).toBeFocused();
});

test("undo brings back what was typed over", async ({ app }) => {
  await app.open("#/hamming?message=0110");
  await app.field("message").fill("111");
  await app.button("Undo").click();
  await expect(app.field("message")).toHaveValue("0110");
});

test("Back returns to the last lab as it was left, not to the last edit", async ({ app, page }) => {
  await app.open("#/hamming?message=0110");
  await app.bit(2).click();
  await app.bit(5).click();
  const left = await app.picture();
  await app.choose("checkdigit");
  await expect(app.field("number")).toBeVisible();
  await expect(app.lab("checkdigit")).toHaveAttribute("aria-current", "page");

  await page.goBack();
  await expect.poll(() => app.picture()).toEqual(left);
  await page.goBack();
  expect(page.url()).toBe("about:blank");
});

test("Back and Forward move between examples", async ({ app, page }) => {
  await app.open("#/hamming");
  const first = await app.picture();
  await app.examples.nth(1).click();
  await expect.poll(() => app.picture()).not.toEqual(first);
  const second = await app.picture();
  await page.goBack();
  await expect.poll(() => app.picture()).toEqual(first);
  await page.goForward();
  await expect.poll(() => app.picture()).toEqual(second);
});

test("a typed personal code stays out of the address and of storage until the link is copied", async ({ app, page }) => {
  const code = "28707311234";
  await page.clock.install();
  await app.open("#/checkdigit?scheme=lt-person&number=10101010056");
  await app.field("number").fill(code);
  await app.drawn();
  await app.button("Theme").click();
  await page.clock.runFor(5000);

  const kept = await page.evaluate(() =>
    JSON.stringify([location.href, history.state, document.title, document.cookie, localStorage, sessionStorage]),
  );
  expect(kept).toContain("lt-person");
  expect(kept).not.toContain(code);
  expect(await app.copyLink()).toContain(`number=${code}`);
});
