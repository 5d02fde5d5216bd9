// The pool of workers: Run, Stop and Resume, and counts that do not depend on who did the work.

import { loadEngine } from "../../scripts/site.js";
import { expect, test } from "./support/test.js";

const { run } = await loadEngine();

const withCores = (app, cores) =>
  app.page.addInitScript((value) => Object.defineProperty(navigator, "hardwareConcurrency", { value }), cores);
const table = (app) => app.page.getByRole("table");
const blocksDone = async (app) => {
  const cell = table(app).getByRole("row").nth(1).getByRole("cell").nth(6);
  return Number((await cell.textContent()).replaceAll(",", ""));
};

test("a long simulation waits for Run, lets typing go on, stops, resumes, and ends with the lab", async ({ app, page }) => {
  await withCores(app, 2);
  await app.open("#/rates?code=hamming-7&compare=&p=0.01&blocks=1e12");
  await expect(app.verdict).toContainText("0.00203");
  expect(page.workers()).toHaveLength(0);

  await app.button("Run").click();
  await expect.poll(() => blocksDone(app)).toBeGreaterThan(0);
  await app.field("p").press("End");
  await app.field("p").pressSequentially("25", { delay: 150 });
  await expect(app.field("p")).toHaveValue("0.0125");
  await expect(app.verdict).toContainText("0.00315");
  await expect.poll(() => blocksDone(app), { timeout: 20_000 }).toBeGreaterThan(0);
  expect(page.workers()).toHaveLength(2);

  await app.button("Stop").click();
  await expect.poll(() => page.workers().length).toBe(0);
  await app.drawn();
  const stoppedAt = await blocksDone(app);
  await app.button("Resume").click();
  await expect.poll(() => blocksDone(app), { timeout: 20_000 }).toBeGreaterThan(stoppedAt);

  await app.choose("hamming");
  await expect.poll(() => page.workers().length).toBe(0);
});

test("one worker, and three that are stopped and resumed, count what run() counts", async ({ app, otherApp }) => {
  const params = { code: "secded-8", compare: "repetition-3", p: "0.03", blocks: "5001", seed: "7" };
  await withCores(app, 1);
  await withCores(otherApp, 3);
  for (const each of [app, otherApp]) await each.open(`#/rates?${new URLSearchParams(params)}`);

  await app.runIfCostly();
  // Both clicks come before any worker can answer, so Stop has jobs to take back.
  await otherApp.button("Run").evaluate((button) => [button.click(), button.click()]);
  await otherApp.button("Resume").click();
  await otherApp.drawn();

  expect([app, otherApp].map((each) => each.page.workers().length)).toEqual([1, 3]);
  await expect(app.verdict).toContainText(`${run("rates", params).failed.toLocaleString("en")} of 5,001 blocks`);
  expect(await otherApp.picture()).toEqual(await app.picture());
});
