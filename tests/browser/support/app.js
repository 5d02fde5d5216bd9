// The page as a user meets it: by roles and names, with nothing of any one lab.

import { expect } from "@playwright/test";

export class App {
  /** Console errors, uncaught exceptions, and requests that left the site's folder. */
  faults = [];

  constructor(page, home) {
    this.page = page;
    this.home = home;
    this.main = page.locator("main");
    this.heading = page.getByRole("heading", { level: 1 });
    this.verdict = this.main.getByRole("status").filter({ hasText: /\S/ }).first();
    this.alerts = page.getByRole("alert").filter({ hasText: /\S/ });
    this.notices = this.main.locator(".notice");
    this.stale = page.locator(".stale");
    this.sentence = page.locator(".player .sentence");
    this.examples = page.locator(".examples").getByRole("link");
    this.panic = page.locator("#panic");

    page.on("console", (message) => message.type() === "error" && this.faults.push(`console: ${message.text()}`));
    page.on("pageerror", (error) => this.faults.push(`uncaught: ${error.message}`));
    page.context().on("request", (request) => {
      const url = request.url();
      if (!url.startsWith(home) && !/^(data|blob|about):/.test(url)) this.faults.push(`outside request: ${url}`);
    });
  }

  /** Loads the site afresh at a link such as "#/hamming?message=0110", or at a whole address. */
  async open(link = "") {
    await this.page.goto("about:blank");
    await this.page.goto(new URL(link, this.home).href);
    await this.drawn();
  }

  /** Goes to a link without reloading, as typing it in the address bar would. */
  async follow(link) {
    await this.page.evaluate(async (link) => {
      const before = location.href;
      location.hash = link;
      if (location.href !== before) await new Promise((done) => addEventListener("hashchange", done, { once: true }));
    }, link);
    await this.drawn();
  }

  /** Waits until the page has drawn the current link. */
  async drawn() {
    await this.page.evaluate(() => new Promise(requestAnimationFrame));
    await expect(this.main).toHaveAttribute("aria-busy", "false", { timeout: 40_000 });
  }

  /** Starts the run if the link is a costly one, which opens without running. */
  async runIfCostly() {
    if (!(await this.button("Run").isVisible())) return;
    await this.button("Run").click();
    await this.drawn();
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  field(name) {
    return this.page.locator(`#field-${name}`);
  }

  lab(name) {
    return this.page.locator(`nav a[href="#/${name}"]`);
  }

  /** Goes to a lab by the menu, unfolding its chapter if need be. */
  async choose(name) {
    if (!(await this.lab(name).isVisible())) await this.page.locator(`nav details:has(a[href="#/${name}"]) > summary`).click();
    await this.lab(name).click();
  }

  /** The first button for a received bit, counted from 1. */
  bit(position) {
    return this.page.getByRole("button", { name: new RegExp(`^Received bit ${position}\\b`) }).first();
  }

  /** A parameter of the link in the address bar, or null. */
  parameter(name) {
    return new URLSearchParams(this.page.url().split("?")[1]).get(name);
  }

  /** The address bar is written a moment after an edit, so this waits for it. */
  async expectParameter(name, value) {
    await expect.poll(() => this.parameter(name), `${name} in the address`).toBe(value);
  }

  copyLink() {
    return this.copy(this.button("Copy link"));
  }

  /** What a button puts on the clipboard. */
  async copy(button) {
    const clipboard = () => this.page.evaluate(() => navigator.clipboard.readText());
    await this.page.evaluate(() => navigator.clipboard.writeText(""));
    await button.click();
    await expect.poll(clipboard).not.toBe("");
    return clipboard();
  }

  /** All that the lab offers to copy, by name. */
  async outputs() {
    await this.drawn();
    const copied = {};
    for (const button of await this.page.getByRole("button", { name: /^Copy the / }).all()) {
      copied[(await button.textContent()).trim()] = await this.copy(button);
    }
    return copied;
  }

  /** Gives a field a value as a user would. With its label, a switch is turned to it if need be. */
  async enter(name, value, label) {
    const turn = this.page.locator(".switch").getByRole("button", { name: label, exact: true, pressed: false });
    if (label && (await turn.count())) await turn.click();
    const tag = await this.field(name).evaluate((field) => field.type);
    if (tag === "select-one") await this.field(name).selectOption(value);
    else if (tag === "checkbox") await this.field(name).setChecked(value === "1");
    else await this.field(name).fill(value);
    await this.drawn();
  }

  /** Drops a file on an element, and says whether the browser was kept from opening it. */
  drop(target, bytes, name = "dropped", type = "") {
    return target.evaluate(
      (element, [bytes, name, type]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([new Uint8Array(bytes)], name, { type }));
        const send = (kind) => element.dispatchEvent(new DragEvent(kind, { dataTransfer, bubbles: true, cancelable: true }));
        return !send("dragover") && !send("drop");
      },
      [[...bytes], name, type],
    );
  }

  /** All that the lab shows, figures and fields included, for comparing one page with another. */
  async picture() {
    await this.drawn();
    return this.page.locator("main").evaluate((main) => ({
      fields: [...main.querySelectorAll("[id^=field-]")].map(({ id, value, checked }) => [id, value, checked]),
      cards: [...main.querySelectorAll(".card, .sentence")].map((card) => card.textContent),
      pressed: [...main.querySelectorAll("[aria-pressed=true]")].map((bit) => bit.ariaLabel),
    }));
  }

  /** Presses Tab until the focus is on an element whose accessible name matches. */
  async tabTo(name) {
    for (let presses = 0; presses < 150; presses++) {
      await this.page.keyboard.press("Tab");
      if (name.test(await this.focusedName())) return;
    }
    throw new Error(`Tab never reaches ${name}.`);
  }

  focusedName() {
    return this.page.evaluate(() => {
      const { ariaLabel, labels, textContent } = document.activeElement;
      const title = document.activeElement.querySelector(":scope > title");
      return (ariaLabel ?? (title ?? labels?.[0])?.textContent ?? textContent).trim();
    });
  }

  /** Hands over the faults so far, for a test that provokes one. */
  takeFaults() {
    return this.faults.splice(0);
  }
}
