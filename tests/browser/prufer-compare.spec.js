// A tree edited by clicking, and the one bar that the browser measures itself.

import { expect, test } from "./support/test.js";

test("a tree and its sequence are edited by clicking", async ({ app }) => {
  await app.open("#/prufer?edges=1-2,2-3");
  await app.button("Add a leaf to vertex 2").click();
  await expect(app.button("Entry 2 is 2: make it 3")).toBeVisible();

  await app.button("Move an edge").click();
  await app.button("Pick up edge 2–4").click();
  await app.button("Move edge 2–4 to vertex 3").click();
  await expect(app.field("edges")).toHaveValue("1-2 2-3 3-4");

  await app.button("Entry 1 is 2: make it 3").click();
  await expect(app.field("edges")).toHaveValue("1-3 2-3 3-4");
});

test("the gzip bar is the browser's own, and follows the text", async ({ app, page }) => {
  await app.open("#/compare");
  for (const text of ["ąž ".repeat(50), "another text altogether"]) {
    await app.field("text").fill(text);
    const bytes = await page.evaluate(async (text) => {
      const packed = new Blob([text]).stream().pipeThrough(new CompressionStream("gzip"));
      return (await new Response(packed).blob()).size;
    }, text);
    await expect(page.getByRole("button", { name: /^Browser’s gzip/ })).toContainText(`${8 * bytes} bits`);
  }
});
