// The conventions that need the real form: what a box keeps, and what a click switches.

import { expect, test } from "./support/test.js";

test("a line break typed into LZW's alphabet is one of its characters", async ({ app, page }) => {
  await app.open("#/lzw?dialect=plain&mode=decode&codes=0+1+2+3&alphabet=xyz");
  await app.field("alphabet").fill("a\nb");
  // The result lies below the window, and is redrawn a moment later.
  await expect(app.main).not.toContainText("xyzxy");
  await app.button("Encode this text").click();
  await app.expectParameter("text", "a\nba\n");
  await app.drawn();
  await app.button("Decode these codes").click();
  await expect(app.field("alphabet")).toHaveValue('"a\\nb"');
  await expect(page.getByText("The codes give 5 bytes.").first()).toBeVisible();
});

test("a Lithuanian ciphertext is one click from its alphabet", async ({ app, page }) => {
  await app.open("#/caesar?mode=decrypt&shift=1&text=bą");
  await app.button("Use the Lithuanian alphabet").click();
  await app.expectParameter("alphabet", "lt");
  await expect(page.getByText("Another alphabet?")).toHaveCount(0);
});

test("a preset is found in the catalogue by its width", async ({ app }) => {
  await app.open("#/crc?text=123456789");
  await app.button("16").click();
  await app.button("Use CRC-16/MODBUS").click();
  await expect(app.field("preset")).toHaveValue("crc-16-modbus");
});
