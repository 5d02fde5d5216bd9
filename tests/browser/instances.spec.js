// Several labs live on one page, each in a frame of its own.

import { expect, test } from "./support/test.js";

/** The even-weight code of length 21 has a million codewords, so it runs in the worker. */
const ROWS = Array.from({ length: 20 }, (_, row) => `${"0".repeat(row)}1${"0".repeat(19 - row)}1`);
const COSTLY = `#/block?generator=${ROWS.join(",")}&message=${"10".repeat(10)}&flip=3`;

/** Opens the page at `link`, with a further frame for each of `others`, and gives all the frames. */
async function openFrames(app, link, ...others) {
  const elements = others.map((other) => `<div data-codeword="${other.replaceAll("&", "&amp;")}"></div>`);
  await app.page.route(app.home, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: (await response.text()).replace("<body>", `<body>${elements.join("")}`) });
  });
  await app.open(link);
  const frames = [app.main, ...(await app.page.locator("[data-codeword]").all())];
  await expect(app.page.locator("[aria-busy=true]:not(:empty)")).toHaveCount(0, { timeout: 40_000 });
  return frames;
}

const field = (frame, name) => frame.locator(`[id$="field-${name}"]`);
const bit = (frame, position) => frame.getByRole("button", { name: new RegExp(`^Received bit ${position}\\b`) }).first();
const button = (frame, name) => frame.getByRole("button", { name, exact: true });
const duplicateIds = (page) =>
  page.locator("[id]").evaluateAll((all) => all.map(({ id }) => id).filter((id, index, ids) => ids.indexOf(id) < index));

test("frames are clicked and typed in apart, and the address follows only the main one", async ({ app, page }) => {
  const [main, channel, hamming] = await openFrames(app, "#/channel?text=one", "#/channel?text=two", "#/hamming?message=0110");

  await field(channel, "text").fill("second");
  await bit(channel, 3).click();
  await bit(hamming, 2).click();
  await expect(bit(channel, 3)).toHaveAttribute("aria-pressed", "true");
  await expect(bit(hamming, 2)).toHaveAttribute("aria-pressed", "true");
  await expect(main.locator(".figure .bit[aria-pressed=true]")).toHaveCount(0);
  await expect(field(main, "text")).toHaveValue("one");

  await field(main, "text").fill("first");
  await bit(main, 5).click();
  await field(hamming, "message").fill("1111");
  await app.expectParameter("flip", "5");
  expect(app.parameter("text")).toBe("first");
  const address = page.url();
  await expect(field(channel, "text")).toHaveValue("second");
  await expect(bit(channel, 5)).toHaveAttribute("aria-pressed", "false");

  await field(hamming, "message").press("Control+z");
  await expect(field(hamming, "message")).toHaveValue("0110");
  await expect(bit(main, 5)).toHaveAttribute("aria-pressed", "true");

  await field(channel, "p").fill("nonsense");
  await field(hamming, "message").fill("nonsense");
  await expect(app.alerts).toHaveCount(2);
  expect(await duplicateIds(page)).toEqual([]);

  await channel.locator(".examples a").last().click();
  await expect(channel.locator(".examples a").last()).toHaveAttribute("aria-current", "true");
  // Leaving the window writes any address that is still due.
  await page.evaluate(() => dispatchEvent(new Event("blur")));
  expect(page.url()).toBe(address);
});

test("two frames of one lab keep their own results and highlights", async ({ app }) => {
  const [main, other] = await openFrames(app, "#/huffman?text=aaabbc", "#/huffman?text=xxxxyyzw");
  const table = (frame) => frame.getByRole("group", { name: "Each symbol’s codeword" });
  for (const [frame, symbols] of [[main, 3], [other, 4], [main, 3]]) {
    await button(frame, "First step").click();
    await button(frame, "Last step").click();
    await expect(table(frame).locator("tbody tr")).toHaveCount(symbols);
  }

  for (const [pointed, rest] of [[main, other], [other, main]]) {
    await table(pointed).locator("tbody tr").first().hover();
    await expect(pointed.locator("[data-lit]").first()).toBeAttached();
    await expect(rest.locator("[data-lit]")).toHaveCount(0);
  }
});

test("a dropped file goes to the frame that it falls on", async ({ app }) => {
  const [main, other] = await openFrames(app, "#/channel?text=one", "#/channel?text=two");
  await app.drop(other.locator("h1"), Buffer.from("dropped"), "note.txt", "text/plain");
  await expect(field(other, "text")).toHaveValue("dropped");
  await expect(field(main, "text")).toHaveValue("one");
});

test("a frame ends its own workers when it leaves a lab or is unmounted", async ({ app, page }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, "hardwareConcurrency", { value: 1 }));
  const frames = await openFrames(app, COSTLY, COSTLY, "#/rates?code=hamming-7&compare=&p=0.01&blocks=1e12");
  const [main, block, rates] = frames;
  const expectWorkers = (count) => expect.poll(() => page.workers().length).toBe(count);
  for (const frame of [main, block]) {
    await button(frame, "Run").click();
    await expect(frame.getByRole("status")).toContainText(/detected/i, { timeout: 40_000 });
  }
  await button(rates, "Run").click();
  await expectWorkers(3);

  await app.choose("hamming");
  await expectWorkers(2);
  await rates.dispatchEvent("codeword-close");
  await expectWorkers(1);
  await block.dispatchEvent("codeword-close");
  await expectWorkers(0);
  await expect(page.locator("[data-codeword] > *")).toHaveCount(0);

  await bit(main, 2).click();
  await expect(bit(main, 2)).toHaveAttribute("aria-pressed", "true");
});

test("a frame can be unmounted while its lab is still loading", async ({ app, page }) => {
  await page.route("**/huffman-*.wasm", async (route) => {
    await page.locator("[data-codeword]").dispatchEvent("codeword-close");
    await route.continue();
  });
  const [main, closed] = await openFrames(app, "#/hamming", "#/huffman");
  await expect(closed).toBeEmpty();
  await expect(bit(main, 1)).toBeVisible();
});
