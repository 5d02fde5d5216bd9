import { readFile } from "node:fs/promises";

import { audit } from "./support/audit.js";
import { expect, test } from "./support/test.js";

async function download(app, name) {
  const waiting = app.page.waitForEvent("download");
  await app.page.getByRole("button", { name }).first().click();
  return readFile(await (await waiting).path());
}

test("each kind of export reopens, shows the step on screen, and keeps text as text", async ({ app }) => {
  await app.open(`#/huffman?${new URLSearchParams({ source: '"<b>&",4\n"=1+1",3\n"\\input",2\nė,1', step: "1" })}`);
  await app.button("Export").click();
  await expect(app.button("The whole working as LaTeX")).toBeVisible();
  await audit(app.page, "the Export menu");

  const svg = String(await download(app, /tree.* as SVG/i));
  const texts = await app.page.evaluate((svg) => {
    const parsed = new DOMParser().parseFromString(svg, "image/svg+xml");
    return [...parsed.querySelectorAll("text, parsererror")].map((text) => text.textContent);
  }, svg);
  expect(texts).toEqual(expect.arrayContaining(["<b>&", "=1+1", "ė"]));
  expect(texts, "the root, of weight 10, comes two steps later").not.toContain("10");

  const png = await download(app, /tree.* as PNG/i);
  const width = await app.page.evaluate(async (bytes) => (await createImageBitmap(new Blob([new Uint8Array(bytes)]))).width, [...png]);
  expect(width).toBe(2 * Number(svg.match(/width="(\d+)"/)[1]));

  expect(String(await download(app, "Reduction table as CSV"))).toContain(`"'=1+1","3"`);
  expect(String(await download(app, "Reduction table as Markdown"))).toContain("| \\<b\\>\\& | 4 |");
  for (const name of [/tree.* as TikZ/i, "Reduction table as LaTeX", "The whole working as LaTeX"]) {
    const latex = String(await download(app, name));
    expect(latex).toContain("\\end{document}");
    expect(latex).not.toContain("\\input");
  }
});

test("the projector's view steps with a clicker, shows a QR code, and lasts until Escape", async ({ app }) => {
  await app.open("#/huffman?step=1");
  await app.button("Present").click();
  await expect(app.lab("huffman")).toBeHidden();
  await expect(app.page.getByAltText(/QR code/)).toBeVisible();
  await audit(app.page, "the projector's view");
  for (const key of ["PageDown", "PageDown", "PageUp", "ArrowRight"]) await app.page.keyboard.press(key);
  await app.expectParameter("step", "3");
  await app.examples.nth(1).click();
  await app.expectParameter("display", "present");
  await app.page.keyboard.press("Escape");
  await expect(app.lab("huffman")).toBeVisible();
  await app.expectParameter("display", null);
});

test("the snippet embeds a working lab where storage is blocked", async ({ app }) => {
  await app.open("#/hamming?message=0110");
  await app.button("Export").click();
  const snippet = await app.page.getByLabel("Code to embed").inputValue();
  await app.page.addInitScript(() => {
    const get = () => {
      throw new DOMException("Blocked", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage", "caches"]) Object.defineProperty(window, name, { get });
    Object.defineProperty(navigator, "serviceWorker", { get });
  });
  await app.page.route("**/course.html", (route) => route.fulfill({ contentType: "text/html", body: snippet }));
  await app.page.goto(`${app.home}course.html`);
  const frame = app.page.frameLocator("iframe");
  await frame.getByRole("button", { name: /^Received bit 6\b/ }).first().click();
  await expect(frame.getByRole("status").first()).toContainText("Corrected");
  await expect(frame.getByRole("navigation")).toBeHidden();
  await expect(frame.getByRole("link", { name: "Open in Codeword" })).toHaveAttribute("href", /flip=6(?!.*display)/);
});

for (const [downloads, notes] of [["", 1], ["allow-downloads", 0]]) {
  test(`in a sandbox with “${downloads}”, an export ${notes ? "says that it may be dropped, and offers the link" : "is saved without a word"}`, async ({ app, page }) => {
    await page.goto(`${app.home}labs/index.html`);
    await page.setContent(`<iframe sandbox="allow-scripts allow-same-origin ${downloads}" src="${app.home}#/hamming?message=0110&display=embed" width="900" height="800"></iframe>`);
    const frame = page.frameLocator("iframe");
    await frame.getByRole("button", { name: "Export" }).click();
    await Promise.all([notes || page.waitForEvent("download"), frame.getByRole("button", { name: "The whole working as LaTeX" }).click()]);
    await expect(frame.locator(".toast textarea")).toHaveCount(notes);
    if (notes) await expect(frame.locator(".toast textarea")).toHaveValue(/#\/hamming\?message=0110/);
    expect(app.takeFaults().filter((fault) => !fault.includes("allow-downloads"))).toEqual([]);
  });
}

test("a CSV has every row, whether the page or its worker holds the result", async ({ app }) => {
  for (const count of [150, 3000]) {
    await app.open("#/huffman");
    await app.enter("source", Array.from({ length: count }, (_, index) => index + 1).join(" "));
    await app.button("Export").click();
    expect(String(await download(app, "Each symbol’s codeword as CSV")).trim().split("\n")).toHaveLength(count + 1);
  }
});

test("on the projector the arrows step after a click on a bit", async ({ app }) => {
  await app.open("#/hamming?message=0110&display=present");
  await app.bit(3).click();
  const before = await app.sentence.textContent();
  await app.page.keyboard.press("ArrowLeft");
  await expect(app.sentence).not.toHaveText(before);
  await expect(app.bit(3)).toBeFocused();
});
