// A link loads only its own lab, and the rest when it is used.

import { expect, test } from "./support/test.js";

/** The names of the programs that the page has asked for, as a list that grows. */
function programs(page) {
  const names = [];
  page.context().on("request", (request) => names.push(...(request.url().match(/[\w-]+(?=-\w{16}\.wasm$)/) ?? [])));
  return names;
}

test("the page and the lab's module are fetched at the same time", async ({ app, page }) => {
  const asked = page.waitForRequest("**/hamming-*.wasm");
  await page.route("**/bare_bg-*.wasm", (route) => asked.then(() => route.continue()));
  await app.open("#/Hamming?message=1011");
  await expect(app.bit(1)).toBeVisible();
});

test("a sheet loads its own module, and not the home lab", async ({ app, page }) => {
  const loaded = programs(page);
  await app.open("#/sheet");
  expect(loaded.sort()).toEqual(["bare_bg", "sheet"]);
});

test("other labs and the exports load when they are used, each once", async ({ app, page }) => {
  const loaded = programs(page);
  await app.open();
  await app.bit(5).click();
  await app.expectParameter("flip", "5");
  expect(loaded).toEqual(["home_bg"]);
  for (const lab of ["hamming", "crc", "hamming"]) {
    await app.choose(lab);
    await app.drawn();
  }
  await app.button("Export").click();
  await Promise.all([page.waitForEvent("download"), app.button("The whole working as LaTeX").click()]);
  expect(loaded).toEqual(["home_bg", "hamming", "crc", "export"]);
});

test("a lab's own module joins a letter to its accent when it marks", async ({ app }) => {
  const answer = encodeURIComponent("z\u030Ca");
  await app.open(`#/lz78?mode=decode&pairs=(0,ž)(0,a)&practise=1&answer=${answer}&checked=${answer}`);
  await expect(app.verdict).toContainText("Right.");
});

test("a very long sheet is drawn bit by bit, and then whole", async ({ app, page }) => {
  await app.open("#/sheet?count=20&variants=6&solutions=1");
  await page.evaluate(() => {
    globalThis.counts = new Set();
    const count = () => globalThis.counts.add(document.querySelectorAll(".paper-problem").length);
    new MutationObserver(count).observe(document.body, { childList: true, subtree: true });
  });
  await app.runIfCostly();
  await expect(page.locator(".paper-problem")).toHaveCount(120);
  expect(await page.evaluate(() => globalThis.counts.size)).toBeGreaterThan(4);
});

test("practice is fetched when it is wanted, and a link to a problem fetches nothing else", async ({ app, page }) => {
  const loaded = programs(page);
  await app.open("#/hamming");
  await app.button("Practise").click();
  await expect(app.verdict).toContainText("Your move.");
  expect(loaded.splice(0).sort()).toEqual(["bare_bg", "hamming", "hamming-practice"]);
  await app.open("#/hamming?message=1011&moves=1:0");
  expect(loaded.sort()).toEqual(["bare_bg", "hamming-practice"]);
});

test("if practice does not arrive, the lab goes on working, and Practise can be tried again", async ({ app, page }) => {
  await app.open("#/hamming?message=1011");
  await page.route("**/hamming-practice-*.wasm", (route) => route.abort());
  await app.button("Practise").click();
  await expect(app.alerts).toBeVisible();
  await app.enter("message", "0110");
  await app.bit(2).click();
  await expect(app.verdict).toContainText("Corrected");
  await page.unroute("**/hamming-practice-*.wasm");
  await app.button("Practise").click();
  await expect(app.verdict).toContainText("Your move.");
  app.takeFaults();
});
