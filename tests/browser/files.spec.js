// A file is dropped, packed and downloaded, and the download is dropped and unpacked.

import { readFileSync } from "node:fs";

import { expect, test } from "./support/test.js";

const ORIGINAL = Array.from({ length: 2000 }, (_, index) => (index * index) % 256);

async function drop(app, field, bytes) {
  const dataTransfer = await app.page.evaluateHandle((bytes) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(bytes)], "dropped"));
    return transfer;
  }, bytes);
  await app.field(field).dispatchEvent("drop", { dataTransfer });
}

async function download(page) {
  const [file] = await Promise.all([page.waitForEvent("download"), page.getByText(/^Download /).click()]);
  return [...readFileSync(await file.path())];
}

for (const link of ["#/huffman?data=", "#/lz78?data="]) {
  test(`${link} gives a dropped file back`, async ({ app, page }) => {
    await app.open(link);
    await drop(app, "data", ORIGINAL);
    const packed = await download(page);
    expect(packed.length).toBeLessThan(ORIGINAL.length);

    await app.open(`${link}&mode=decode`);
    await drop(app, "data", packed);
    expect(await download(page)).toEqual(ORIGINAL);
  });
}

test("a .Z file dropped on LZW's text box leads to its decoding", async ({ app, page }) => {
  await app.open("#/lzw?dialect=compress&data=");
  await drop(app, "data", ORIGINAL);
  const packed = await download(page);

  await app.open("#/lzw");
  await drop(app, "text", packed);
  await expect(page.locator("#complaint")).toContainText("choose to decode");
  await app.open("#/lzw?mode=decode&dialect=compress&data=");
  await drop(app, "data", packed);
  expect(await download(page)).toEqual(ORIGINAL);
});
