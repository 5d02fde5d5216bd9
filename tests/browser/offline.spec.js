import { appendFileSync, cpSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { assemble } from "../../scripts/build/assemble.js";
import { DIST, serve } from "../../scripts/site.js";
import { App } from "./support/app.js";
import { POLICY, expect, test } from "./support/test.js";

test.use({ serviceWorkers: "allow" });

const kept = (page) => page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");

/** Asks for an update, and gives the state in which the new service worker ends. */
const update = (page) =>
  page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing ?? registration.waiting ?? registration.active;
    while (!["activated", "redundant"].includes(worker.state)) await new Promise((done) => (worker.onstatechange = done));
    return worker.state;
  });

/** Puts another release in place of the site: each program gains an empty section, and so another name. */
function makeNextRelease(root) {
  const changed = (pattern) => {
    const names = readdirSync(DIST).filter((name) => pattern.test(name));
    const content = (name) => Buffer.concat([readFileSync(join(DIST, name)), Buffer.from(name.endsWith(".wasm") ? [0, 1, 0] : [10])]);
    return Object.fromEntries(names.map((name) => [name.replace(/-\w{16}\./, "."), content(name)]));
  };
  const figure = { label: "", svg: '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"></svg>' };
  const labs = ["channel", "hamming"].map((name) => ({ name, title: name, chapter: null, heading: name, summary: "", examples: [], about: [], figure }));
  const pages = { bare: changed(/^bare/), home: changed(/^home/) };
  assemble(root, { pages, modules: changed(/^(all|hamming)-/), engine: {}, licences: "", labs });
  appendFileSync(join(root, "index.html"), "<i data-next></i>");
}

test("after one visit, every lab and the worker run with the server stopped", async ({ page }) => {
  const site = await serve({ folder: "/course/" });
  const app = new App(page, site.url);
  await app.open();
  await kept(page);
  site.close();

  await page.reload();
  await app.drawn();
  await app.choose("huffman");
  await expect(app.sentence).toContainText("complete");
  await app.open("#/rsa?digits=200&seed=1&message=42");
  await app.button("Run").click();
  await expect(app.verdict).toContainText("Decrypted", { timeout: 40_000 });
});

test("a new release replaces the old one whole, and an open page keeps its own", async ({ page }, { outputDir }) => {
  const root = join(outputDir, "site");
  cpSync(DIST, root, { recursive: true });
  const site = await serve({ root });
  const app = new App(page, site.url);
  await app.open();
  await kept(page);
  await app.field("text").fill("still here");

  makeNextRelease(root);
  const all = join(root, readdirSync(root).find((name) => name.startsWith("all-")));
  const whole = readFileSync(all);
  writeFileSync(all, whole.subarray(0, 1000));
  expect(await update(page), "a half-uploaded release").toBe("redundant");
  writeFileSync(all, whole);
  expect(await update(page)).toBe("activated");
  site.close();

  await expect(app.field("text")).toHaveValue("still here");
  await app.choose("hamming");
  await app.field("message").fill("1001");
  await app.expectParameter("message", "1001");
  await expect(page.locator("[data-next]")).toHaveCount(0);

  await page.reload();
  await app.drawn();
  await expect(page.locator("[data-next]")).toHaveCount(1);
  await expect(app.field("message")).toHaveValue("1001");
  await expect(app.notices).toHaveCount(0);
});

/** How hosts depart from the files as they were built. */
const HOSTS = {
  "adds to the page": (response, body, path) => response.end(/(^|html)$/.test(path) ? `${body}<!-- served -->` : body),
  "rewrites scripts and styles": (response, body, path) => response.end(/\.(js|css)$/.test(path) ? `${body}/* shrunk */` : body),
  "serves no folder's own address": (response, body, path) => (path ? response.end(body) : response.writeHead(403).end()),
};

for (const [habit, send] of Object.entries(HOSTS)) {
  test(`on a host that ${habit}, a returning visitor gets the new release, and it works offline`, async ({ page }, { outputDir }) => {
    const root = join(outputDir, "site");
    cpSync(DIST, root, { recursive: true });
    const site = await serve({ root, send });
    const app = new App(page, site.url);
    await app.open("index.html");
    await kept(page);
    makeNextRelease(root);
    await app.open("index.html");
    await expect(page.locator("[data-next]")).toHaveCount(1);
    expect(await update(page)).toBe("activated");
    site.close();
    await app.open("index.html#/crc");
    await expect(page.locator("[data-next]")).toHaveCount(1);
    await expect(app.field("polynomial")).toBeVisible();
  });
}

test("the offline copy keeps the host's security headers, and the overview", async ({ page }) => {
  const site = await serve({ send: (response, body) => response.setHeader("content-security-policy", POLICY).end(body) });
  const app = new App(page, site.url);
  await app.open();
  await kept(page);
  site.close();
  expect((await page.reload()).headers()["content-security-policy"]).toBe(POLICY);
  await page.locator("nav").getByRole("link", { name: "All labs" }).click();
  await page.locator('.labs a[href$="#/crc"]').click();
  await expect(app.field("polynomial")).toBeVisible();
});

for (const [link, programs] of [
  ["", ["home_bg", "all"]],
  ["#/hamming", ["bare_bg", "hamming", "all"]],
]) {
  test(`a visit to "${link}" fetches the offline copy last, and no file twice`, async ({ page }) => {
    const sent = [];
    const site = await serve({ onSent: (name) => sent.push(name) });
    const app = new App(page, site.url);
    await app.open(link);
    expect(sent.filter((name) => /^(all-|service-worker)/.test(name))).toEqual([]);
    await kept(page);
    await page.reload();
    await app.drawn();
    await app.choose("huffman");
    await expect(app.sentence).toContainText("complete");
    await app.choose("channel");
    await expect(app.field("text")).toBeVisible();
    site.close();

    // Each visit asks for the page, and for a new service worker.
    const files = sent.filter((name) => !["index.html", "service-worker.js"].includes(name));
    expect(files).toEqual([...new Set(files)]);
    expect(files.filter((name) => name.endsWith(".wasm")).map((name) => name.replace(/-\w+\.wasm/, "")).sort()).toEqual(programs.sort());
  });
}
