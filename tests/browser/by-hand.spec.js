// Working by hand: whole problems by thumb and by keyboard, each with a slip, and a convention that is kept.

import { expect, test } from "./support/test.js";

const card = (app) => app.main.locator(".played");
const cell = (app) => card(app).getByRole("textbox");

/** Each step taps what has this name, or types a value, or is what the page must then say. */
const PROBLEMS = {
  huffman: {
    input: ["source", "0.35 0.17 0.17 0.16 0.15"],
    steps: [/^D:/, /^E:/, /^C:/, /^D\+E:/, { says: "Not sorted again. 0.31 is not among the two lightest: the 0.17 of B is still there." }, /^B:/, /^C:/, /^B\+C:/, /^D\+E:/, /^A:/, /^B\+C\+D\+E:/, /branch of A$/, /branch of D\+E$/, /branch of B$/, /branch of E$/],
    result: "0, 110, 111, 101, 100",
  },
  lzw: {
    input: ["text", "ABABA"],
    steps: [/^Cut off A$/, "65", "a", { says: "Without its next letter." }, "ab", /^Cut off B$/, "66", "BA", /^Cut off AB$/, "130", "ABA", /^Cut off A$/, "65"],
    result: "128 65 66 130 65 129",
  },
  hamming: {
    input: ["message", "1101"],
    steps: [/^Bit 4: \?/, /^1$/, { says: "Bits 5, 6 and 7 hold 2 ones" }, /^0$/, /^1$/, /^0$/],
    result: "1010101",
  },
};

async function start(app, lab) {
  await app.open(`#/${lab}`);
  await app.enter(...PROBLEMS[lab].input);
  await app.button("Practise").click();
  await expect(app.verdict).toContainText("Your move.");
}

async function work(app, lab, tap, type) {
  for (const step of PROBLEMS[lab].steps) {
    if (step.says) await expect(app.verdict).toContainText(step.says);
    else await (step instanceof RegExp ? tap(step) : type(step));
    await app.drawn();
  }
  await expect(app.verdict).toContainText(`Your working gives ${PROBLEMS[lab].result}.`);
  await expect(app.verdict).toContainText("1 slip and no hints");
}

test.describe("on a phone", () => {
  test.use({ viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true, reducedMotion: "reduce" });

  for (const lab of Object.keys(PROBLEMS)) {
    test(`${lab} is finished by touch`, async ({ app, page }) => {
      await start(app, lab);
      const type = async (value) => {
        await expect(cell(app)).toBeFocused();
        await page.keyboard.insertText(value);
        await card(app).getByRole("button", { name: "Enter" }).tap();
      };
      await work(app, lab, (name) => card(app).getByRole("button", { name }).first().tap(), type);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
      await app.button("Another problem").tap();
      await expect(app.verdict).toContainText("Your move.");
    });
  }

  test("with the keyboard up, a slip is told at the top of what is left of the screen", async ({ app, page }) => {
    await app.open("#/lzw?text=ABABA&moves=A");
    await cell(app).fill("66");
    await page.keyboard.press("Enter");
    await expect(app.verdict).toContainText("66 is not the code");
    await page.evaluate(() => {
      Object.defineProperties(visualViewport, { height: { value: 300 }, offsetTop: { value: 300 } });
      visualViewport.dispatchEvent(new Event("resize"));
    });
    const repeated = page.locator(".echo .verdict");
    await expect(repeated).toContainText("66 is not the code");
    expect((await repeated.boundingBox()).y).toBe(300);
  });
});

/** Reaches it by the arrows within a figure, and by Tab from one to the next. */
async function press(app, name) {
  const { keyboard } = app.page;
  const isThere = async () => name.test(await app.focusedName());
  for (let stops = 0; stops < 80 && !(await isThere()); stops++) {
    const members = await app.page.evaluate(() => document.activeElement.closest(".played [data-roving]")?.querySelectorAll("[data-action]").length ?? 0);
    for (let index = 0; index < members && !(await isThere()); index++) await keyboard.press(index === 0 ? "Home" : "ArrowRight");
    if (!(await isThere())) await keyboard.press("Tab");
  }
  expect(await app.focusedName()).toMatch(name);
  await keyboard.press("Enter");
}

for (const lab of Object.keys(PROBLEMS)) {
  test(`${lab} is finished by keyboard, and the focus stays in the picture`, async ({ app, page }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    await start(app, lab);
    let isBegun = false;
    const tap = async (name) => {
      if (isBegun) await expect(card(app).locator("[data-action]:focus")).toHaveCount(1);
      isBegun = true;
      await press(app, name);
    };
    await work(app, lab, tap, (value) => page.keyboard.type(`${value}\n`));
  });
}

test("a word is repaired after its syndrome was read backwards, and the link holds the place", async ({ app }) => {
  await app.open("#/hamming?received=0110001&practise=1");
  for (const parity of ["odd", "odd", "even"]) await app.button(parity).click();
  await app.button("Bit 3: 1").click();
  await expect(app.verdict).toContainText("The syndrome read backwards.");
  await app.open(await app.copyLink());
  await expect(app.verdict).toContainText("An error in bit 3 would give the syndrome 011, but it is 110.");
  await app.button("Show the working").click();
  await app.button("Practise").click();
  await app.button("Hint").click();
  await app.button("Make the move").click();
  await expect(app.verdict).toContainText("Your working gives 1011. It took 1 slip and 2 hints.");
});

test("typing another problem clears the moves, and Undo brings them back", async ({ app }) => {
  await app.open("#/huffman?source=0.4 0.3 0.2 0.1&moves=C%2BD");
  await app.enter("source", "0.1 0.2 0.3 0.4");
  await expect(card(app)).toContainText("moves 0");
  await app.button("Undo").click();
  await expect(card(app)).toContainText("moves 1");
});

test("cells can be typed faster than the page is painted", async ({ app, page }) => {
  await app.open("#/caesar?text=abcdefghijklmnop&shift=1&practise=1");
  await cell(app).focus();
  await page.keyboard.type([..."bcdefghijklmnopq"].join("\n") + "\n");
  await expect(app.verdict).toContainText("no slips");
});

test("a kept convention starts the lab from the menu, and changes no link", async ({ app, page }) => {
  await app.open("#/hamming?message=1011&practise=1&answer=1011001&checked=1011001");
  await app.button("Keep it as my convention").click();
  await expect(app.verdict).toContainText("Right.");
  expect(await page.evaluate(() => localStorage["codeword.conventions"])).toBe('{"version":1,"labs":{"hamming":"layout=circles"}}');

  for (const link of ["#/hamming?message=1011", "#/hamming"]) {
    await app.open(link);
    await expect(app.field("layout")).toHaveValue("positional");
  }
  await app.choose("crc");
  await app.choose("hamming");
  await expect(app.field("layout")).toHaveValue("circles");
  await expect(app.main).toContainText("Started with the convention that you kept");
  await app.expectParameter("layout", "circles");

  await app.button("Forget it").click();
  await expect(app.field("layout")).toHaveValue("positional");
  await app.choose("crc");
  await app.choose("hamming");
  await expect(app.field("layout")).toHaveValue("positional");
});

test("conventions that are damaged, or of a later version, do no harm and come to none", async ({ app, page }) => {
  const later = '{"version":2,"labs":{"hamming":"layout=cyclic"}}';
  for (const stored of ["null", "{", '{"version":1,"labs":{"hamming":7}}', later]) {
    await app.open("#/crc");
    await page.evaluate((stored) => (localStorage["codeword.conventions"] = stored), stored);
    await app.choose("hamming");
    await expect(app.field("layout")).toHaveValue("positional");
  }
  await app.open("#/hamming?message=1011&practise=1&answer=1011001&checked=1011001");
  await app.button("Keep it as my convention").click();
  await expect(app.main).toContainText("This browser will not store it.");
  expect(await page.evaluate(() => localStorage["codeword.conventions"])).toBe(later);
});
