// Accessibility and layout checks for whatever the page is showing.

import axe from "axe-core";

import { PHONE, expect } from "./test.js";

const WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
const COLOURS = ["color-contrast", "link-in-text-block"];
const LAYOUT = ["target-size", "scrollable-region-focusable", "button-name", "link-name"];

/**
 * Runs in the page. Colours follow from the tags and classes of an element and its ancestors, and
 * measuring them is slow, so this marks one text of each such kind that has not been measured yet.
 */
function markNewColours() {
  const measured = (globalThis.measuredColours ??= new Set());
  const visit = (element, above) => {
    const states = ["class", "aria-current", "aria-pressed", "aria-disabled", "disabled", "data-lit"];
    const kind = `${above} ${element.tagName}.${states.map((name) => element.getAttribute(name))}`;
    const hasText = [...element.childNodes].some((node) => node.nodeType === Node.TEXT_NODE && /\w/.test(node.data));
    const isNew = (hasText || element.matches("input, textarea, select")) && !measured.has(kind) && element.checkVisibility();
    if (isNew) measured.add(kind);
    element.toggleAttribute("data-measure", isNew);
    for (const child of element.children) visit(child, kind);
  };
  visit(document.body, "");
  return document.querySelector("[data-measure]") !== null;
}

async function violations(page, scope, options) {
  const run = async ([scope, options]) => {
    const { violations } = await globalThis.axe.run(scope, { ...options, resultTypes: ["violations"], selectors: false });
    return violations.flatMap(({ id, nodes }) =>
      nodes.slice(0, 3).map(({ html, failureSummary }) => `${id}: ${html.slice(0, 200)} ${failureSummary}`),
    );
  };
  return page.evaluate(run, [scope, options]);
}

/** Checks WCAG 2.2 AA in both themes and on a phone, where nothing may overflow sideways. */
export async function audit(page, subject) {
  const isFirst = !(await page.evaluate(() => "axe" in globalThis));
  if (isFirst) await page.evaluate(axe.source);
  const rules = Object.fromEntries(COLOURS.map((rule) => [rule, { enabled: false }]));
  expect.soft(await violations(page, "html", { runOnly: WCAG_22_AA, rules }), subject).toEqual([]);

  if (await page.evaluate(markNewColours)) {
    for (const colorScheme of ["dark", "light"]) {
      await page.emulateMedia({ colorScheme });
      expect.soft(await violations(page, "[data-measure]", { runOnly: COLOURS }), `${subject}, ${colorScheme}`).toEqual([]);
    }
  }

  const viewport = page.viewportSize();
  await page.setViewportSize(PHONE);
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  // These rules have just run at full width, and are slow, so a phone repeats them once a page.
  if (isFirst) {
    // What the dock happens to cover is reached by scrolling.
    const placeDock = (position) => page.evaluate((position) => document.querySelector(".dock")?.style.setProperty("position", position), position);
    await placeDock("relative");
    expect.soft(await violations(page, "html", { runOnly: LAYOUT }), `${subject}, phone`).toEqual([]);
    await placeDock("");
  }
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  expect.soft(width, `${subject}: the page's width on a phone`).toBeLessThanOrEqual(PHONE.width);
  await page.setViewportSize(viewport);
}
