// The first seconds: words before any WebAssembly, and an explanation for each way of failing to start.

import { join } from "node:path";
import { pathToFileURL } from "node:url";

import { DIST, serve } from "../../scripts/site.js";
import { App } from "./support/app.js";
import { audit } from "./support/audit.js";
import { POLICY, expect, test } from "./support/test.js";

const LINK = "#/hamming?message=0110&flip=6";
const failure = (scope) => scope.locator("#start-failure");

/** Runs a test against a host that sends in its own way. */
async function onHost(page, send, work) {
  const site = await serve({ send });
  try {
    await work(new App(page, site.url));
  } finally {
    site.close();
  }
}

test("the name, the lab's heading and the share of bytes that have come are shown before the program", async ({ page }) => {
  let release;
  const released = new Promise((done) => (release = done));
  async function halfAtFirst(response, body, path) {
    if (!path.endsWith(".wasm")) return response.end(body);
    response.write(body.subarray(0, (body.length >> 1) + 1));
    await released;
    response.end(body.subarray((body.length >> 1) + 1));
  }
  await onHost(page, halfAtFirst, async (app) => {
    await page.goto(app.home + LINK);
    await expect(page.locator("#start")).toContainText("Codeword");
    await expect(page.locator("#start-progress")).toHaveText("50%");
    const [heading, title] = [await app.heading.textContent(), await page.title()];
    expect(heading).toContain("Hamming");
    release();
    await app.drawn();
    await expect(page.locator("#start")).toHaveCount(0);
    await expect(app.heading).toHaveText(heading);
    await expect(page).toHaveTitle(title);
  });
});

test("opened from a folder, it says to serve it", async ({ page }) => {
  await page.goto(pathToFileURL(join(DIST, "index.html")).href + LINK);
  await expect(failure(page)).toContainText(/cannot start from a folder.*web host/s);
  await expect(page.getByRole("heading", { level: 1 })).toContainText("Hamming");
  await audit(page, "a failed start");
});

for (const file of [/^bare_bg-/, /^bare-/, /^start-/, /^module-/]) {
  test(`when ${file} is cut short, it says so, and Retry opens the link`, async ({ page }) => {
    let isCut = true;
    const send = (response, body, path) => (isCut && file.test(path) ? response.write(body.subarray(0, 100), () => response.destroy()) : response.end(body));
    await onHost(page, send, async (app) => {
      await page.goto(app.home + LINK);
      await expect(failure(page)).toContainText("did not arrive whole");
      isCut = false;
      await app.button("Retry").click();
      await expect(app.field("message")).toHaveValue("0110");
      await expect(app.verdict).toContainText("6");
    });
  });
}

test("when nothing more arrives, it says so after a while", async ({ page }) => {
  await page.clock.install();
  await onHost(page, (response, body, path) => path.endsWith(".wasm") || response.end(body), async (app) => {
    await page.goto(app.home + LINK);
    await expect(page.locator("#start-progress")).toHaveText("0%");
    await page.clock.fastForward(20_000);
    await expect(failure(page)).toContainText("Nothing has arrived");
  });
});

for (const [name, lack, words] of [
  ["WebAssembly", () => delete globalThis.WebAssembly, "WebAssembly switched off"],
  ["SIMD", () => (WebAssembly.validate = (bytes) => !bytes.includes(253)), "too old"],
]) {
  test(`without ${name}, it says so, and offers the link`, async ({ page, home }) => {
    await page.addInitScript(lack);
    await page.goto(home + LINK);
    await expect(failure(page)).toContainText(words);
    await expect(failure(page).getByRole("textbox")).toHaveValue(home + LINK);
  });
}

test("in a frame that allows only scripts, it says so, and offers the link", async ({ page, home }) => {
  await page.goto(`${home}licences.txt`);
  await page.setContent(`<iframe sandbox="allow-scripts" src="${home}${LINK}" width="800" height="700"></iframe>`);
  const frame = page.frameLocator("iframe");
  await expect(failure(frame)).toContainText(/in this frame.*allow-same-origin/s);
  await expect(failure(frame).getByRole("textbox")).toHaveValue(home + LINK);
});

const underPolicy = (policy) => (response, body) => response.setHeader("content-security-policy", policy).end(body);

for (const policy of ["script-src 'self'", "script-src 'self' 'wasm-unsafe-eval'; connect-src 'none'"]) {
  test(`under “${policy}”, it names the policy that it needs`, async ({ page }) => {
    await onHost(page, underPolicy(policy), async (app) => {
      await page.goto(app.home + LINK);
      await expect(failure(page)).toContainText("'wasm-unsafe-eval' and connect-src 'self'");
    });
  });
}

test("where its scripts are blocked, the page still comes to say so", async ({ page }) => {
  await onHost(page, underPolicy("script-src 'none'"), async (app) => {
    await page.goto(app.home + LINK);
    await expect(page.getByText("its script was blocked")).toBeVisible({ timeout: 20_000 });
  });
});

test("under the policy that the manual gives, labs, workers, sounds, exports and the QR code all work", async ({ page }) => {
  await onHost(page, underPolicy(POLICY), async (app) => {
    await app.open("#/huffman");
    await app.button("Export").click();
    await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name: /as PNG$/ }).first().click()]);
    await app.button("Present").click();
    await expect.poll(() => page.locator(".qr img").evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
    await app.open("#/rsa?digits=200&seed=1&message=42");
    await app.runIfCostly();
    await expect(app.verdict).toContainText("Decrypted");
    await app.open("#/quantise?sound=melody");
    await app.runIfCostly();
    await expect.poll(() => page.locator("audio").first().evaluate((audio) => audio.duration)).toBeGreaterThan(0);
    await page.goto(`${app.home}labs/index.html`);
    expect(app.faults).toEqual([]);
  });
});

test("when a lab fails to load the old result is not passed off as its own, and the notice goes on recovery", async ({ app, page }) => {
  await app.open();
  await page.route("**/{crc,all}-*.wasm", (route) => route.abort());
  await app.choose("crc");
  await expect(app.notices).toContainText("Retry");
  await expect(app.main.locator(".board:not(.stale) .figure")).toHaveCount(0);
  await page.unrouteAll();
  await app.button("Retry").click();
  await expect(app.field("polynomial")).toBeVisible();
  await expect(app.notices.or(app.stale)).toHaveCount(0);
  expect(app.takeFaults().filter((fault) => !fault.includes("Failed to load"))).toEqual([]);
});
