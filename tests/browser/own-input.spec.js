// In every lab of the registry, the example gives way to what is typed, and what comes out can be taken back in.

import { loadEngine } from "../../scripts/site.js";
import { expect, test } from "./support/test.js";

const labs = (await loadEngine()).labs();

async function openFromTheMenu(app, lab) {
  await app.open(lab.name === "channel" ? "#/kraft" : "");
  await app.choose(lab.name);
  await app.drawn();
}

/** What a lab makes of its input: its verdict, and its results or else its figures. */
async function result(app) {
  await app.runIfCostly();
  await expect(app.alerts).toHaveCount(0);
  const outputs = await app.outputs();
  const figures = Object.keys(outputs).length ? [] : await app.main.locator(".stats, .paper-problem").allTextContents();
  return { verdict: await app.verdict.allTextContents(), outputs, figures };
}

/** Another example's inputs and options, without what it adds to them, such as flipped bits. */
function ownProblem(lab) {
  const declared = (name) => lab.parameters.find((parameter) => parameter.name === name);
  const [first, ...others] = lab.examples.map((example) => example.params);
  const main = Object.keys(first).find((name) => declared(name).default === null) ?? Object.keys(first)[0];
  const other = others.find((params) => params[main] && params[main] !== first[main]);
  const isKept = ({ name, default: usual }) => (usual === null ? name in other : usual !== "" && (name in other || name in first));
  const kept = lab.parameters.filter(isKept).map((field) => ({ ...field, value: other[field.name] ?? field.default }));
  // Options come first, as they decide which boxes there are.
  return [...kept.filter((field) => field.options), ...kept.filter((field) => !field.options)];
}

for (const lab of labs) {
  test(`${lab.name}: after a click in its figure, another input gets its own result`, async ({ app }) => {
    await openFromTheMenu(app, lab);
    const clickable = app.main.locator(".figure [data-action][tabindex]:not(.absent)");
    if (await clickable.count()) await clickable.last().dispatchEvent("click");
    await app.drawn();

    const problem = [];
    for (const { name, value, label } of ownProblem(lab)) {
      const isOnShow = (await app.field(name).or(app.button(label)).count()) > 0;
      if (isOnShow) await app.enter(name, value, label).then(() => problem.push([name, value]));
    }
    expect(problem).not.toEqual([]);
    const typed = await result(app);

    await app.open(`#/${lab.name}?${new URLSearchParams(problem)}`);
    expect(typed).toEqual(await result(app));
  });
}

/** A text's letters and digits, in a form that outlasts a code with no case, spaces or order of edges. */
const essence = (text) => [...text.toUpperCase().replace(/[^\p{L}\p{N}]/gu, "")].sort().join("");

test("every lab with a way back gives its input again: copy, switch, paste", async ({ app, page }) => {
  test.setTimeout(300_000);
  const tried = [];
  for (const lab of labs) {
    await openFromTheMenu(app, lab);
    const way = page.locator(".outputs .way").first();
    if (!(await way.count())) continue;
    const inputs = await page.locator("[id^=field-]:is(textarea, input)").evaluateAll((fields) => fields.map((field) => field.value));
    // With no message typed, the optimal codes send their first symbols.
    const sent = await page.getByLabel(/^Each symbol of the message/).locator("small").allTextContents();
    const { output, field } = await way.evaluate((button) => ({ ...button.dataset }));
    const copied = await app.copy(page.locator(`.outputs [data-output="${output}"]:not(.way)`));

    await way.click();
    await expect(app.field(field), lab.name).toHaveValue(copied);
    await app.field(field).fill("");
    await app.field(field).press("ControlOrMeta+v");
    await expect(app.field(field), lab.name).toHaveValue(copied);

    // These give the same code or register in another form, which algebra.spec.js checks.
    if (["linear", "lfsr"].includes(lab.name)) continue;
    const given = [...inputs, sent.join("")].filter((text) => text && text !== copied).map(essence);
    const back = Object.values(await app.outputs()).map(essence);
    expect.soft(back.some((text) => given.includes(text)), `${lab.name}: ${back} against ${given}`).toBe(true);
    tried.push(lab.name);
  }
  expect(tried).toEqual(expect.arrayContaining(["huffman", "lzw", "lz78", "prufer", "rsa", "blockcipher", "reed-solomon"]));
});

test("what was typed is still the user's own after a reload", async ({ app, page }) => {
  await app.open("#/hamming");
  await app.field("message").fill("0110");
  await app.enter("received", "1100111", "Received word");
  await app.expectParameter("received", "1100111");
  await page.reload();
  await app.enter("received", "1100100");
  await expect(app.field("message")).toHaveValue("0110");
});

test("a history entry of the first release still opens whole", async ({ app, page }) => {
  await app.open("#/caesar?text=");
  await page.evaluate(() => history.replaceState("#/caesar?text=Veni", ""));
  await page.reload();
  await expect(app.field("text")).toHaveValue("Veni");
});

test("a refused input is not given the last one's verdict", async ({ app }) => {
  await app.open("#/prefix");
  await app.field("code").fill("a=1, b=");
  await expect(app.alerts).toBeVisible();
  await expect(app.main.getByText("A prefix code.")).toBeHidden();
});

test("choosing the other direction carries the result over, or on request what was typed", async ({ app }) => {
  await app.open("#/caesar");
  await app.enter("text", "Khoor");
  await app.enter("mode", "decrypt");
  await expect(app.field("text")).toHaveValue("Nkrru");
  await app.button("Put my input back").click();
  expect(await app.outputs()).toEqual({ plaintext: "Hello" });
});

test("a selected Prüfer sequence comes without the leaves under it", async ({ app, page }) => {
  await app.open("#/prufer?sequence=4,7,4,1,7,2");
  await page.getByRole("group", { name: "The sequence", exact: true }).selectText();
  await page.keyboard.press("ControlOrMeta+c");
  expect((await page.evaluate(() => navigator.clipboard.readText())).match(/\d+/g)).toEqual(["4", "7", "4", "1", "7", "2"]);
});

test("the menu takes one's own source from Huffman to Fano", async ({ app }) => {
  await app.open("#/huffman");
  await app.enter("source", "5 3 1");
  await app.choose("fano");
  await expect(app.heading).toContainText("Fano");
  await app.expectParameter("source", "5 3 1");
  await app.page.goBack();
  await expect(app.heading).toContainText("Huffman");
  await expect(app.field("source")).toHaveValue("5 3 1");
});
