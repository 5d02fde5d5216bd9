// Playwright's `test`, with an `app` to drive. The site is served under a sub-path, and any console
// error or outside request fails the test in which it happens.

import { readFileSync } from "node:fs";

import { test as base, expect } from "@playwright/test";

import { serve } from "../../../scripts/site.js";
import { App } from "./app.js";

export { expect };

export const PHONE = { width: 375, height: 667 };

/** The Content-Security-Policy that the manual gives. */
export const POLICY = readFileSync("docs/hosting.md", "utf8").match(/^Content-Security-Policy: (.*)$/m)[1];

export const test = base.extend({
  home: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const site = await serve({ folder: "/courses/coding/" });
      await use(site.url);
      site.close();
    },
    { scope: "worker" },
  ],

  app: async ({ page, home }, use) => {
    const app = new App(page, home);
    await use(app);
    expect(app.faults).toEqual([]);
  },

  /** Somebody else's browser, which shares no storage with `app`. */
  otherApp: async ({ browser, home }, use) => {
    const page = await browser.newPage();
    const app = new App(page, home);
    await use(app);
    await page.close();
    expect(app.faults).toEqual([]);
  },
});
