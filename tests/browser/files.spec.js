// A file is dropped, packed and downloaded, and the download is dropped and unpacked.

import { readFileSync } from "node:fs";

import { expect, test } from "./support/test.js";

const ORIGINAL = Array.from({ length: 2000 }, (_, index) => (index * index) % 256);

async function download(page) {
  const [file] = await Promise.all([page.waitForEvent("download"), page.getByText(/^Download /).click()]);
  return [...readFileSync(await file.path())];
}

for (const link of ["#/huffman?data=", "#/lz78?data="]) {
  test(`${link} gives a dropped file back`, async ({ app, page }) => {
    await app.open(link);
    await app.drop(app.field("data"), ORIGINAL);
    const packed = await download(page);
    expect(packed.length).toBeLessThan(ORIGINAL.length);

    await app.open(`${link}&mode=decode`);
    await app.drop(app.field("data"), packed);
    expect(await download(page)).toEqual(ORIGINAL);
  });
}

for (const link of ["#/huffman", "#/lz78", "#/lzw?dialect=compress&text=a"]) {
  test(`${link} takes a file dropped anywhere, and any other lab offers to unpack it under its name`, async ({ app, page }) => {
    await app.open(link);
    expect(await app.drop(app.heading, ORIGINAL, "squares.dat")).toBe(true);
    const saved = page.getByText(/^Download /);
    await expect(app.main).toContainText("squares.dat (2,000 bytes)");
    await app.drawn();
    await expect(saved).toHaveAttribute("download", /^squares\.dat\.\w+$/);
    const [name, packed] = [await saved.getAttribute("download"), await download(page)];

    await app.open("#/caesar");
    await app.drop(app.heading, packed, name);
    await app.button("Unpack it").click();
    expect(await download(page)).toEqual(ORIGINAL);
    await expect(saved).toHaveAttribute("download", "squares.dat");
  });
}

test("a lab that takes no file says so, and the browser does not open it", async ({ app }) => {
  await app.open("#/diffie-hellman");
  expect(await app.drop(app.heading, ORIGINAL)).toBe(true);
  await expect(app.notices).toContainText("no such file");
});

test("a text whose bytes were converted says so, and can be taken as it is", async ({ app, page }) => {
  await app.open("#/crc");
  await app.drop(app.heading, Buffer.from("\ufeffcheck me", "utf16le"), "note.txt");
  await expect(app.field("text")).toHaveValue("check me");
  await expect(page.locator(".file-note")).toContainText(/note\.txt.*UTF-16/);
  await app.button("Use the file’s own bytes").click();
  await expect(app.main).toContainText("note.txt (18 bytes)");
});

for (const lab of ["channel", "predict", "quantise"]) {
  test(`${lab} opens a WebP picture through the browser`, async ({ app, page }) => {
    await app.open(`#/${lab}`);
    const webp = await page.evaluate(async () => {
      const canvas = new OffscreenCanvas(2048, 96);
      canvas.getContext("2d").fillRect(0, 0, 900, 96);
      return [...new Uint8Array(await (await canvas.convertToBlob({ type: "image/webp" })).arrayBuffer())];
    });
    await app.drop(app.heading, webp, "photo.webp", "image/webp");
    await expect(page.locator(".file-note")).toContainText(/browser.*1024 × 48/);
    await app.drawn();
    await expect(app.alerts).toHaveCount(0);
    await expect(page.locator(".picture canvas").first()).toHaveAttribute("width", "1024");
  });
}

test("an MP3 is opened through the browser, and what it cannot open is named", async ({ app, page }) => {
  // Frames of silence: 128 kbit/s at 44.1 kHz, in one channel.
  const frame = Buffer.concat([Buffer.from([0xff, 0xfb, 0x90, 0xc0]), Buffer.alloc(413)]);
  await app.open("#/quantise");
  await app.drop(app.heading, Buffer.concat(Array(40).fill(frame)), "memo.mp3", "audio/mpeg");
  await expect(page.locator(".file-note")).toContainText("44,100");
  await expect(page.locator("audio").first()).toBeVisible();

  await app.drop(app.heading, Buffer.from("GIF89a\0\0\0\0"), "cut.gif", "image/gif");
  await expect(app.alerts).toContainText(/GIF.*cannot open it either/);
});

test("one sound plays at a time", async ({ app, page }) => {
  await app.open("#/quantise?sound=melody&bits=4");
  await app.runIfCostly();
  await app.heading.click();
  const paused = await page.locator("audio").evaluateAll(async (sounds) => {
    for (const sound of sounds.slice(0, 2)) await sound.play();
    return sounds.slice(0, 2).map((sound) => sound.paused);
  });
  expect(paused).toEqual([true, false]);
});

for (const [size, isKept] of [[2000, true], [5 << 20, false]]) {
  test(`a file of ${size} bytes is ${isKept ? "kept for Back" : "let go"} when its lab is left`, async ({ app, page }) => {
    await app.open("#/huffman?data=");
    await page.locator("main input[type=file]").setInputFiles({ name: "a.bin", mimeType: "application/octet-stream", buffer: Buffer.alloc(size, "ab") });
    await expect(page.getByText(/^Download /)).toBeVisible({ timeout: 20_000 });
    await app.choose("crc");
    await app.drawn();
    expect(page.workers()).toHaveLength(0);
    await page.goBack();
    await app.drawn();
    await expect(page.getByRole("heading", { name: "The packed file" })).toBeVisible();
    await expect(page.getByRole("heading", { name: "Code tree" })).toHaveCount(isKept ? 1 : 0);
  });
}
