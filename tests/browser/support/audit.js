// Accessibility and layout checks for whatever the page is showing.

import { AxeBuilder } from "@axe-core/playwright";

import { PHONE, expect } from "./test.js";

const WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

async function violations(page, choose) {
  // With no frames to visit, the legacy mode gives the same results without opening a second page.
  const { violations } = await choose(new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] })).analyze();
  return violations.flatMap(({ id, nodes }) =>
    nodes.slice(0, 3).map(({ html, failureSummary }) => `${id}: ${html.slice(0, 200)} ${failureSummary}`),
  );
}

/**
 * Checks WCAG 2.2 AA in both themes and on a phone, where nothing may overflow sideways.
 * The second theme and the phone repeat only the rules that they can affect.
 */
export async function audit(page, subject) {
  const viewport = page.viewportSize();
  expect.soft(await violations(page, (axe) => axe.withTags(WCAG_22_AA)), `${subject}, light`).toEqual([]);

  await page.emulateMedia({ colorScheme: "dark" });
  const colours = ["color-contrast", "link-in-text-block"];
  expect.soft(await violations(page, (axe) => axe.withRules(colours)), `${subject}, dark`).toEqual([]);
  await page.emulateMedia({ colorScheme: "light" });

  await page.setViewportSize(PHONE);
  const layout = ["target-size", "scrollable-region-focusable", "button-name", "link-name"];
  expect.soft(await violations(page, (axe) => axe.withRules(layout)), `${subject}, phone`).toEqual([]);
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  expect.soft(width, `${subject}: the page's width on a phone`).toBeLessThanOrEqual(PHONE.width);
  await page.setViewportSize(viewport);
}
