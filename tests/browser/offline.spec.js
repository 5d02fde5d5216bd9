import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { DIST, serve } from "../../scripts/site.js";
import { App } from "./support/app.js";
import { expect, test } from "./support/test.js";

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

/** Turns the site into another release by changing its build wherever it is written, in the programs too. */
function makeNextRelease(root) {
  const build = readFileSync(join(root, "service-worker.js"), "utf8").match(/"build":"(\w+)"/)[1];
  const next = "0".repeat(build.length);
  for (const name of readdirSync(root)) {
    const content = readFileSync(join(root, name), "latin1").replaceAll(build, next).replaceAll("./app-", "./app-next-");
    writeFileSync(join(root, name), content.replace("<body>", "<body data-next>"), "latin1");
    renameSync(join(root, name), join(root, name.replace(/^app-/, "app-next-")));
  }
  execFileSync("node", ["scripts/release.js", root, next]);
}

test("after one visit, every lab and the worker run with the server stopped", async ({ page }) => {
  const site = await serve({ folder: "/course/" });
  const app = new App(page, site.url);
  await app.open();
  await kept(page);
  site.close();

  await page.reload();
  await app.drawn();
  await app.lab("huffman").click();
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
  const engine = readFileSync(join(root, "engine_bg.wasm"));
  cpSync(join(DIST, "engine_bg.wasm"), join(root, "engine_bg.wasm"));
  expect(await update(page), "a half-uploaded release").toBe("redundant");
  writeFileSync(join(root, "engine_bg.wasm"), engine);
  expect(await update(page)).toBe("activated");
  site.close();

  await expect(app.field("text")).toHaveValue("still here");
  await app.lab("hamming").click();
  await app.field("message").fill("1001");
  await expect(page.locator("[data-next]")).toHaveCount(0);

  await page.reload();
  await app.drawn();
  await expect(page.locator("[data-next]")).toHaveCount(1);
  await expect(app.field("message")).toHaveValue("1001");
  await expect(app.notices).toHaveCount(0);
});
