// The pages that search engines and chat apps read: they need no script.

import { decode } from "fast-png";

import { readingPages } from "../../scripts/build/pages.js";
import { readWords } from "../../scripts/build/words.js";
import { loadEngine } from "../../scripts/site.js";
import { audit } from "./support/audit.js";
import { expect, test } from "./support/test.js";

const labs = (await loadEngine()).labs();
const addresses = (links) => links.evaluateAll((links) => links.map((link) => link.href));

test.describe("without scripts", () => {
  test.use({ javaScriptEnabled: false });

  test("each lab's page has its title, description, preview, figure, explanation and examples", async ({ page, home, request }) => {
    const titles = new Set();
    for (const { name, examples } of labs) {
      await page.goto(`${home}labs/${name}.html`);
      titles.add(await page.title());
      await expect(page.locator("meta[name=description]")).toHaveAttribute("content", await page.locator(".summary").textContent());
      await expect(page.locator(".opening svg")).toBeVisible();
      expect(await page.locator(".about h3").count(), name).toBeGreaterThan(2);
      expect(await addresses(page.locator(".examples a")), name).toEqual(examples.map(({ link }) => new URL(`index.html${link}`, home).href));
      const picture = await request.get(new URL(await page.locator('meta[property="og:image"]').getAttribute("content"), page.url()).href);
      expect(decode(await picture.body()), name).toMatchObject({ width: 1200, height: 630 });
    }
    expect(titles.size).toBe(labs.length);
  });

  test("the overview has a card with a figure for each lab, in the menu's order, and the start screen leads to it", async ({ page, home }) => {
    await page.goto(home);
    await expect(page.locator("#start noscript .notice")).toBeVisible();
    await page.getByRole("link", { name: "Read about the labs" }).click();
    await expect(page.locator(".labs svg")).toHaveCount(labs.length);
    expect(await addresses(page.locator(".labs h3 a"))).toEqual(labs.map(({ name }) => `${home}index.html#/${name}`));
    expect(await addresses(page.locator(".labs li > a"))).toEqual(labs.map(({ name }) => `${home}labs/${name}.html`));
  });
});

test("from the menu to the overview, a lab's page and its example, which explains itself in the same words", async ({ app, page }) => {
  await app.open();
  await page.locator("nav").getByRole("link", { name: "All labs" }).click();
  await audit(page, "the overview");
  await page.locator('a[href="huffman.html"]').click();
  await audit(page, "a lab's page");
  const explanation = await page.locator(".about p").allTextContents();
  const name = await app.examples.nth(1).textContent();
  await app.examples.nth(1).click();
  await app.drawn();
  await expect(page.locator(".examples [aria-current]")).toHaveText(name);
  expect(await page.locator(".about p").allTextContents()).toEqual(explanation);
});

test("with the site's address there is a sitemap and addresses are whole, and a lab's words stay text", () => {
  const lab = { name: "one", title: "<b>", chapter: null, heading: 'A & "B"', summary: "</p>", examples: [], about: [], figure: { label: "", svg: "<svg ></svg>" } };
  const setting = { labs: [lab], say: readWords(), named: (file) => file };
  expect(Object.keys(readingPages(setting))).toEqual(["labs/index.html", "labs/one.html"]);
  const pages = readingPages({ ...setting, address: "https://example.org/coding/" });
  expect(pages["sitemap.xml"].match(/(?<=<loc>)[^<]+/g)).toEqual(["", "labs/index.html", "labs/one.html"].map((path) => `https://example.org/coding/${path}`));
  expect(pages["labs/one.html"]).toContain('content="https://example.org/coding/labs/one.png"');
  expect(pages["labs/one.html"]).toContain("<h1>A &#38; &#34;B&#34;</h1>");
  expect(pages["labs/index.html"]).not.toContain("<b>");
});
