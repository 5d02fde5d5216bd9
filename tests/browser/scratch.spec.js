// A picture through the channel: scratching, interleaving, and sharing the result.

import { expect, test } from "./support/test.js";

const picture = (app, name) => app.page.getByRole("img", { name });
const pixels = (app, name) =>
  picture(app, name).locator("canvas").evaluate((canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return data.reduce((hash, level) => (Math.imul(hash, 31) + level) | 0, 0);
  });

test("interleaving heals a scratch, and the copied link shows the same picture", async ({ app, page }) => {
  await app.open("#/channel?picture=planet");
  await expect(app.verdict).toContainText("Intact");
  const whole = await pixels(app, "Received with Hamming");

  const { x, y, width, height } = await picture(app, "Received with Hamming").boundingBox();
  await page.mouse.move(x + 0.2 * width, y + 0.2 * height);
  await page.mouse.down();
  await page.mouse.move(x + 0.7 * width, y + 0.8 * height, { steps: 4 });
  await page.mouse.up();
  await expect(app.verdict).toContainText("Damaged");
  await expect.poll(() => pixels(app, "Received with Hamming")).not.toBe(whole);

  await page.getByRole("button", { name: /^Interleave [\d,]+ blocks deep/ }).click();
  await expect(app.verdict).toContainText("Intact");
  await expect.poll(() => pixels(app, "Received with Hamming")).toBe(whole);
  const speckled = await pixels(app, "Received with no code");
  expect(speckled).not.toBe(whole);
  expect(page.workers()).toHaveLength(0);

  await app.open(await app.copyLink());
  await expect.poll(() => pixels(app, "Received with no code")).toBe(speckled);
  expect(await pixels(app, "Received with Hamming")).toBe(whole);
});
