// The chapter on algebraic codes: typing over the examples, clicking symbols and factors, and the way from block codes.

import { expect, test } from "./support/test.js";

const named = (app, name) => app.page.getByRole("button", { name }).first();
const symbol = (app, position) => named(app, `Received symbol ${position},`);

test("a student's H over GF(3) is typed over the example, and a clicked symbol is repaired", async ({ app }) => {
  await app.open();
  await app.choose("linear");
  await expect(app.verdict).toContainText("Corrected");
  await app.enter("checks", "1 1 1 0\n1 2 0 1", "Checks H");
  await expect(app.alerts).toContainText("“2”, in row 2");
  await app.button("Use GF(3)").click();
  await app.enter("message", "12");
  await symbol(app, 2).click();
  await expect(app.verdict).toContainText("position 2");
  expect(await app.outputs()).toMatchObject({ codeword: "1201", "corrected word": "1201" });
});

test("rows are reduced by any operations", async ({ app, page }) => {
  await app.open("#/linear?q=3&generator=2210+1021&ask=standard&practise=1");
  for (const move of ["R1<->R2", "R2 = R2 + R1", "2R2"]) {
    await page.getByRole("textbox", { name: "A row operation" }).fill(move);
    await page.keyboard.press("Enter");
    await app.drawn();
  }
  await expect(app.main.getByText("No slips")).toBeVisible();
});

test("factors are clicked into a generator that repairs two errors", async ({ app }) => {
  await app.open("#/cyclic?n=15");
  for (const factor of ["x⁴ + x + 1", "x⁴ + x³ + x² + x + 1"]) await named(app, ` ${factor} in`).click();
  await expect(app.main).toContainText("[15, 7, 5]");
  await app.enter("flip", "2");
  await symbol(app, 11).click();
  await expect(app.verdict).toContainText("Corrected");
  await symbol(app, 5).click();
  await expect(app.verdict).not.toContainText("✓");
});

test("a register's stream gives the register away", async ({ app }) => {
  await app.open();
  await app.choose("lfsr");
  await app.enter("polynomial", "s[i+5] = s[i+2] + s[i]");
  await expect(app.verdict).toContainText("Period 31");
  await named(app, "Attack this stream").click();
  await expect(app.verdict).toContainText("Linear complexity 5");
  expect(await app.outputs()).toMatchObject({ "connection polynomial": "x^5+x^3+1" });
});

test("the H that a generator gives leads back to its standard form", async ({ app }) => {
  await app.open("#/linear?generator=11101+01011");
  await named(app, "Start from this H").click();
  await expect(app.field("checks")).toHaveValue(/10100\W+11010\W+01001/);
  expect((await app.outputs())["standard form"]).toMatch(/^10110\W+01011$/);
});

test("block codes lead to linear ones, from a code and from a refused H", async ({ app, page }) => {
  for (const generator of ["10110 01011", "H = 10100 11010 01001"]) {
    await app.open("#/block");
    await app.enter("generator", generator, "Generator rows");
    await page.locator('main a[href^="#/linear?"]:visible').click();
    await expect(app.heading).toHaveText("Linear codes");
    await expect(app.main).toContainText("[5, 2, 3]");
  }
});

test("an enormous search is left undone, and a single error is still found", async ({ app }) => {
  await app.open("#/linear?code=rm-4-9&flip=300");
  await app.runIfCostly();
  await expect(app.main).toContainText("too large to search");
  await expect(app.verdict).toContainText("position 300");
});
