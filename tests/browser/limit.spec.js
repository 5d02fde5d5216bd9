// The codes near Shannon's limit: typing over the examples, clicking bits and pixels, and the way from the channel.

import { alist } from "../../benches/support/wimax.js";
import { expect, test } from "./support/test.js";

const bit = (app, position) => app.page.getByRole("button", { name: new RegExp(`^Bit ${position} is`) }).first();

test("a student's generators and word are typed over the example, and a click flips what was typed", async ({ app }) => {
  await app.open();
  await app.choose("convolutional");
  await app.enter("generators", "1+D^2, 1+D+D^2");
  await app.enter("received", "11 01 00 10 10 11", "Received word");
  await expect(app.verdict).toContainText("spells 1011, at distance 0");
  await bit(app, 4).click();
  await expect(app.field("received")).toHaveValue("110000101011");
  await expect(app.verdict).toContainText("spells 1011, at distance 1");
  await app.enter("received", "11 01 00 10 1");
  await expect(app.alerts).toContainText("should be 8 or 10");
});

test("the trellis is filled in by hand, and a survivor is picked by its branch", async ({ app, page }) => {
  await app.open("#/convolutional?generators=7,5&received=101001&practise=1");
  const type = async (value) => {
    await page.getByRole("textbox", { name: /^(Type the metric|Follow the survivors)/ }).fill(value);
    await page.keyboard.press("Enter");
    await app.drawn();
  };
  for (const metric of ["1", "1", "2", "1", "2"]) await type(metric);
  await page.getByRole("button", { name: "Keep the branch from 01" }).click();
  await type("1");
  await expect(app.main.getByText("No slips")).toBeVisible();
});

test("thirty clicks on the picture are all put right", async ({ app, page }) => {
  await app.open("#/ldpc?code=ldpc-1024&p=0");
  const picture = page.locator(".picture").first();
  const { width, height } = await picture.boundingBox();
  for (let click = 0; click < 30; click++) {
    // The picture is 48 by 23, and its message takes the first 23 columns.
    await picture.click({ position: { x: (width * (((click * 7) % 23) + 0.5)) / 48, y: (height * ((click % 22) + 0.5)) / 23 } });
    await app.drawn();
  }
  await expect(app.verdict).toContainText("Corrected. 30 of the 1,024 bits arrived wrong.");
});

test("a dropped .alist is decoded, and a broken one is refused by its line", async ({ app, page }) => {
  await app.open("#/ldpc?checks=110+011");
  await app.drop(app.field("checks"), Buffer.from(alist()), "wimax.alist");
  await expect(app.main).toContainText("(576,288)");
  await expect(page.locator(".picture").first()).toBeVisible();
  await app.drop(app.field("checks"), Buffer.from(alist().slice(0, 5000)), "cut.alist");
  await expect(app.alerts).toContainText("ends after line");
});

test("the home page's picture arrives whole only under the long code, and a block opens in its lab", async ({ app, page }) => {
  await app.open();
  await app.examples.filter({ hasText: "near Shannon’s limit" }).click();
  const captions = page.locator(".pictures").first().locator("figcaption");
  await expect(captions).toHaveText([/Sent/, /no code.*spoiled/, /Hamming.*spoiled/, /LDPC.*intact/], { timeout: 20_000 });
  await page.getByRole("link", { name: "Follow the decoder" }).click();
  await expect(app.heading).toHaveText("LDPC codes");
  await expect(app.verdict).toContainText("Corrected. 587 of the 8,192 bits arrived wrong.");
});

test("a block of each other family opens in its own lab with the same fate", async ({ app, page }) => {
  for (const [code, heading] of [["bch-15-7", "Cyclic"], ["golay-23", "Linear"], ["conv-171-133", "Convolutional"]]) {
    await app.open(`#/channel?text=Bose&code=${code}&flip=2,9`);
    await page.getByRole("link", { name: "Follow the decoder" }).click();
    await expect(app.heading).toContainText(heading);
    await app.runIfCostly();
    await expect(app.verdict).toContainText("Corrected");
  }
});

test("a long run of belief propagation can be stopped", async ({ app, page }) => {
  await app.open("#/rates?code=ldpc-8192&compare=&p=0.1&blocks=1e9");
  await app.button("Run").click();
  await expect(app.verdict).toContainText("Measured", { timeout: 20_000 });
  await app.button("Stop").click();
  await expect.poll(() => page.workers().length).toBe(0);
});
