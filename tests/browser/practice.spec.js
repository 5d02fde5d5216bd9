// Practice: a problem solved wrongly and then rightly, and shared without its answer.

import { expect, test } from "./support/test.js";

for (const lab of ["predict", "quantise"]) {
  test(`${lab} opens on a picture, and Practise puts a problem in its place`, async ({ app }) => {
    await app.open(`#/${lab}`);
    await app.button("Practise").click();
    await app.field("answer").fill("1");
    await app.button("Check").click();
    await expect(app.verdict).toContainText("Wrong");
  });
}

test("a problem is solved wrongly, then rightly, and its link keeps the answer hidden", async ({ app, page }) => {
  await app.open("#/prufer?edges=1-2+1-7+1-8+2-6+3-5+4-5+5-6+5-9");
  await app.button("Practise").click();
  await expect(page.getByRole("region", { name: "Steps" })).toHaveCount(0);

  await app.field("answer").fill("5 5 2 1 1 6 5");
  await app.drawn();
  await expect(app.main.locator(".card:not(.played) .verdict")).toHaveCount(0);
  await app.button("Check").click();
  await expect(app.verdict).toContainText("Wrong at step 3");
  await app.button("Give a hint").click();
  await expect(app.main).toContainText("To start.");

  await app.field("answer").fill("5 5 1 1 2 6 5");
  await expect(app.main.locator(".card:not(.played) .verdict")).toHaveCount(0);
  await app.field("answer").press("Enter");
  await expect(app.verdict).toContainText("Right.");

  await app.open(await app.copyLink());
  await expect(app.field("answer")).toHaveValue("");
  await app.button("Hard").click();
  await app.expectParameter("problem", "1");
  await app.button("Show the working").click();
  await expect(page.getByRole("region", { name: "Steps" })).toBeVisible();
});
