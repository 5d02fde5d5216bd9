// Shannon's and Fano's pages, and the cards that the optimal codes share.

import { expect, test } from "./support/test.js";

test("a digit in Fano's table leads to its cut, and the source travels on to Shannon", async ({ app, page }) => {
  await app.open("#/fano?source=0.4,0.15,0.15,0.15,0.15");
  await page.getByRole("button", { name: "0, from cut 3" }).click();
  await expect(app.sentence).toContainText("Cut the group C to E after C");
  await page.getByRole("link", { name: "Open in Shannon" }).click();
  await expect(app.sentence).toContainText("2.6 bits a symbol");
});

test("digits are decoded down the tree until they leave it", async ({ app, page }) => {
  await app.open("#/shannon?source=0.4,0.3,0.2,0.1");
  await page.getByRole("textbox", { name: "Digits to decode" }).fill("01 11");
  await expect(page.getByText("decoding stops at digit 4")).toBeVisible();
  await app.button("First digit").click();
  await app.button("Next digit").click();
  await expect(page.getByText("The path 01 ends at a leaf: write down B.")).toBeVisible();
});
