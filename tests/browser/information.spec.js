// The chapter on information: dragging probabilities, editing a matrix, problems in parts, and the links to other labs.

import { expect, test } from "./support/test.js";

const slider = (app, name) => app.page.getByRole("slider", { name: `The probability of ${name}, in hundredths` });

/** Where on the screen a share of a slider's track lies. */
async function along(track, share) {
  // Playwright's own box would take in the stroke.
  const { x, y, width, height } = await track.locator("rect").evaluate((rectangle) => rectangle.getBoundingClientRect().toJSON());
  return [x + share * width, y + height / 2];
}

test("a dragged probability makes the others give way, and is one step of undo", async ({ app, page }) => {
  await app.open("#/entropy?source=0.4,0.3,0.2,0.1");
  const [start, end, middle] = await Promise.all([0.4, 1, 0.7].map((share) => along(slider(app, "A"), share)));
  await page.mouse.move(...start);
  await page.mouse.down();
  await page.mouse.move(...end, { steps: 4 });
  await expect(app.field("source")).toHaveValue("1, 0, 0, 0");
  // The proportions come back, though the others were all 0 on the way.
  await page.mouse.move(...middle, { steps: 4 });
  await page.mouse.up();
  await expect(app.field("source")).toHaveValue("0.7, 0.15, 0.1, 0.05");
  await expect(app.sentence).toContainText("1.319");
  await page.mouse.move(...start);
  await app.button("Undo").click();
  await expect(app.field("source")).toHaveValue("0.4,0.3,0.2,0.1");
});

test("a probability is set by a click on its track, and by keys that leave the step alone", async ({ app, page }) => {
  await app.open("#/entropy?source=sun=1,rain=1,snow=2");
  await page.mouse.click(...(await along(slider(app, "snow"), 0.2)));
  await expect(app.field("source")).toHaveValue("sun=0.4, rain=0.4, snow=0.2");
  await slider(app, "sun").focus();
  for (const key of ["PageUp", "ArrowLeft", "ArrowLeft"]) await page.keyboard.press(key);
  await expect(slider(app, "sun")).toHaveAttribute("aria-valuenow", "48");
  await expect(slider(app, "sun")).toBeFocused();
  await expect(app.sentence).toContainText("efficiency");
});

test("a channel is climbed by hand, and then by rounds", async ({ app, page }) => {
  await app.open("#/capacity?channel=z&p=0.5");
  await page.mouse.click(...(await along(slider(app, "0"), 0.2)));
  await expect(app.sentence).toContainText("The input (0.2, 0.8) gives");
  await page.getByRole("button", { name: "Next step" }).click();
  await expect(app.sentence).toContainText("Round 1");
});

test("the slider of p follows a power of ten", async ({ app, page }) => {
  await app.open("#/capacity?channel=bsc&p=0.05");
  const knob = page.locator(".slider input[type=range]");
  const place = await knob.inputValue();
  for (const typed of ["5×10^−2", "5 x 10⁻²"]) {
    await app.field("p").fill("0.5");
    await expect(knob).not.toHaveValue(place);
    await app.field("p").fill(typed);
    await expect(knob).toHaveValue(place);
  }
});

test("a matrix is typed cell by cell, and a bad value stays in its cell", async ({ app, page }) => {
  await app.open("#/markov?matrix=0.9 0.1; 0.3 0.7");
  const box = page.locator(".typed-cell input");
  await page.getByRole("button", { name: "Row A, column A" }).click();
  for (const value of ["1/3", "2/3", "7"]) {
    await expect(box).toBeFocused();
    await page.keyboard.type(value);
    await page.keyboard.press("Enter");
    await app.drawn();
  }
  await expect(box).toHaveValue("7");
  await expect(app.main.getByText("“7” is not a probability")).toBeVisible();
  await box.fill("1");
  await page.keyboard.press("Enter");
  await expect(app.field("matrix")).toHaveValue("1/3 2/3; 1 0");
  await app.button("Done").click();
  expect((await app.outputs())["stationary distribution"]).toBe("3/5, 2/5");
});

test("a problem is answered part by part", async ({ app, page }) => {
  await app.open("#/huffman?source=0.4,0.3,0.2,0.1&practise=1");
  await app.button("Set it in parts").click();
  for (const answer of ["0, 10, 110, 111", "1.9", "1.5"]) {
    await app.enter("answer", answer);
    await app.button("Next part").click();
    await expect(app.field("answer")).toHaveValue("");
  }
  await expect(app.main.getByText("Parts right: 2 of 4.")).toBeVisible();
  await page.getByRole("button", { name: "(c) Entropy" }).click();
  await expect(app.field("answer")).toHaveValue("1.5");
});

test("links lead both ways, with the source and with p", async ({ app, page }) => {
  const follow = async (name, heading) => {
    await page.getByRole("link", { name }).click();
    await expect(app.heading).toHaveText(heading);
    await app.drawn();
  };
  await app.open("#/entropy?source=a=5,b=2,c=1");
  await follow("Build Huffman’s code for this source", /Huffman/);
  await follow("See this source’s entropy as an area", "Entropy");
  await expect(app.field("source")).toHaveValue("a=5,b=2,c=1");
  await app.open("#/channel?text=Hi&p=0.07");
  await follow("How much can it carry?", "Channel capacity");
  await expect(app.sentence).toContainText("0.6341");
  await follow("Send a message through it", "Send a message through noise");
  await app.expectParameter("p", "0.07");
});
