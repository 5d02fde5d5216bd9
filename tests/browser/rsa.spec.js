// RSA at real size: the worker, progress, Cancel, and numbers too long to show.

import { expect, test } from "./support/test.js";

test("a real key is made in the worker, and its modulus copies whole", async ({ app, page }) => {
  await app.open("#/rsa?digits=200&seed=1&message=123456789");
  await app.runIfCostly();
  await expect(app.verdict).toContainText("Decrypted");
  expect(page.workers()).toHaveLength(1);

  const modulus = page.getByRole("group", { name: "What the eavesdropper knows" }).locator(".long").first();
  await expect(modulus.locator("code")).toBeHidden();
  await modulus.getByRole("button", { name: /digits/ }).click();
  await modulus.getByRole("button", { name: "Copy" }).click();
  const n = await modulus.locator("code").innerText();
  expect(n).toMatch(/^\d{399,400}$/);
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(n);
});

test("factoring shows its progress until Cancel, and a smaller key then falls", async ({ app, page }) => {
  // 38 digits: out of reach, and seconds of work before giving up.
  await app.open("#/rsa?mode=break&digits=19&ciphertext=2");
  await app.button("Run").click();
  await page.waitForFunction(() => document.querySelector("progress")?.position > 0);
  await app.button("Cancel").click();
  await expect.poll(() => page.workers().length).toBe(0);

  await app.field("digits").fill("8");
  await app.drawn();
  await expect(app.verdict).toContainText("Broken");
  await expect(app.main).toContainText("timed on this machine");
});
