// Walks every lab and example in the registry, so that a lab is covered by being registered.

import { loadEngine } from "../../scripts/site.js";
import { audit } from "./support/audit.js";
import { expect, test } from "./support/test.js";

const labs = (await loadEngine()).labs();

test("the navigation lists the registry's labs and no others", async ({ app }) => {
  await app.open();
  const links = await app.page.locator('nav a[href^="#/"]').evaluateAll((links) => links.map((link) => link.hash));
  expect(links).toEqual(labs.map((lab) => `#/${lab.name}`));
});

for (const lab of labs) {
  test(`${lab.name}: every example is drawn, accessible, and fits a phone`, async ({ app }) => {
    test.setTimeout(60_000 * (1 + lab.examples.length));
    await app.open(`#/${lab.name}`);
    await expect(app.examples).toHaveText(lab.examples.map((example) => example.name));

    for (const { name, link } of lab.examples) {
      await app.follow(link);
      await app.runIfCostly();
      await expect(app.main.locator(".card").first(), name).toBeVisible();
      await expect(app.alerts.or(app.notices).or(app.stale), name).toHaveCount(0);
      await audit(app.page, name);
      expect.soft(app.takeFaults(), name).toEqual([]);
    }
  });
}
