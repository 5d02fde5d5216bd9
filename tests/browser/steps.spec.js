// The step player.

import { expect, test } from "./support/test.js";

const LINK = "#/hamming?message=0110&flip=6";

const slider = (app) => app.page.getByRole("slider", { name: "Step", exact: true });
const lastStep = async (app) => Number(await slider(app).getAttribute("max"));

async function expectStep(app, step) {
  await expect(slider(app)).toHaveValue(String(step));
  await app.drawn();
}

test("a lab opens on its last step, and the buttons go both ways through the same sentences", async ({ app }) => {
  await app.open(LINK);
  const last = await lastStep(app);
  expect(last).toBeGreaterThan(2);
  await expectStep(app, last);

  const sentences = [];
  for (let step = 0; step <= last; step++) {
    await app.button(step === 0 ? "First step" : "Next step").click();
    await expectStep(app, step);
    sentences.push(await app.sentence.textContent());
  }
  expect(new Set(sentences).size).toBe(last + 1);
  for (let step = last - 1; step >= 0; step--) {
    await app.button("Previous step").click();
    await expect(app.sentence).toHaveText(sentences[step]);
  }
  await app.button("Last step").click();
  await expect(app.sentence).toHaveText(sentences[last]);
});

test("the slider steps, and the link keeps the step", async ({ app, otherApp }) => {
  await app.open(LINK);
  await slider(app).fill("2");
  await app.expectParameter("step", "2");
  await otherApp.open(app.page.url());
  await expectStep(otherApp, 2);
  expect(await otherApp.picture()).toEqual(await app.picture());
});

test("arrow keys step, except in a field or a grid", async ({ app, page }) => {
  await app.open(`${LINK}&step=1`);
  await page.keyboard.press("ArrowRight");
  await expectStep(app, 2);
  await page.keyboard.press("ArrowLeft");
  await expectStep(app, 1);
  for (const control of [app.field("message"), app.bit(1)]) {
    await control.press("ArrowRight");
    await app.drawn();
    await expectStep(app, 1);
  }
});

test("Play runs from the start to the end and stops", async ({ app, page }) => {
  await page.clock.install();
  await app.open(LINK);
  const last = await lastStep(app);
  await app.button("Play").click();
  await expect(slider(app)).not.toHaveValue(String(last));
  await expect(async () => {
    await page.clock.runFor(3000);
    expect(await slider(app).inputValue()).toBe(String(last));
    expect(await app.button("Play").isVisible()).toBe(true);
  }).toPass({ intervals: [50], timeout: 20_000 });
});

test("an edit shows the new result already worked", async ({ app }) => {
  await app.open(`${LINK}&step=1`);
  await app.field("message").fill("1011");
  await app.expectParameter("message", "1011");
  await expectStep(app, await lastStep(app));
});
