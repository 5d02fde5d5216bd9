// An ordinary Firefox or WebKitGTK behind one small interface. Playwright can drive only its own builds of them.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { createServer } from "node:net";
import { setTimeout as pause } from "node:timers/promises";

import puppeteer from "puppeteer-core";

/** WebDriver's characters for keys. */
export const KEYS = { Enter: "\uE007", ArrowRight: "\uE014" };

/** Tries until there is a result, for at most 40 seconds. */
export async function until(attempt, subject) {
  for (const end = Date.now() + 40_000; Date.now() < end; await pause(50)) {
    const result = await attempt();
    if (result) return result;
  }
  throw new Error(`Never came about: ${subject}`);
}

export async function firefox() {
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: process.env.FIREFOX });
  const page = await browser.newPage();
  return {
    visit: (address) => page.goto(address),
    run: (work, ...values) => page.evaluate(work, ...values),
    async type(text) {
      for (const sign of text) await page.keyboard.press(Object.keys(KEYS).find((name) => KEYS[name] === sign) ?? sign);
    },
    async drag(from, to = from) {
      await page.mouse.move(...from);
      await page.mouse.down();
      await page.mouse.move(...to, { steps: 4 });
      await page.mouse.up();
    },
    resize: (width, height) => page.setViewport({ width, height }),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}

/** A session of the WebDriver server that `command` starts. */
export async function webDriver(command, capabilities, environment) {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  const server = spawn(command[0], [...command.slice(1), `--port=${port}`], { env: { ...process.env, ...environment }, stdio: "ignore", detached: true });
  const stop = () => server.exitCode ?? server.signalCode ?? process.kill(-server.pid);
  process.on("exit", stop);
  server.unref();

  async function call(path, body, method = body ? "POST" : "GET") {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, headers: { "content-type": "application/json" }, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  }
  await until(() => call("/status").catch(() => null), "the driver's start");
  const session = `/session/${(await call("/session", { capabilities: { alwaysMatch: capabilities } })).sessionId}`;
  const run = (work, ...args) => call(`${session}/execute/sync`, { script: `return (${work})(...arguments)`, args });
  const act = (type, actions) => call(`${session}/actions`, { actions: [{ type, id: type, actions }] });
  const move = ([x, y]) => ({ type: "pointerMove", x: Math.round(x), y: Math.round(y) });
  return {
    visit: (url) => call(`${session}/url`, { url }),
    run,
    type: (text) => act("key", [...text].flatMap((value) => [{ type: "keyDown", value }, { type: "keyUp", value }])),
    drag: (from, to = from) => act("pointer", [move(from), { type: "pointerDown", button: 0 }, move(to), { type: "pointerUp", button: 0 }]),
    async resize(width, height) {
      const [window, inner] = [await call(`${session}/window/rect`), await run(() => [innerWidth, innerHeight])];
      await call(`${session}/window/rect`, { width: width + window.width - inner[0], height: height + window.height - inner[1] });
    },
    screenshot: async () => Buffer.from(await call(`${session}/screenshot`), "base64"),
    close: () => call(session, undefined, "DELETE"),
  };
}

export function webkit(environment) {
  const folders = ["/usr/libexec", "/usr/lib", ...readdirSync("/usr/lib").map((name) => `/usr/lib/${name}`)];
  const binary = folders.flatMap((folder) => ["4.1", "4.0"].map((version) => `${folder}/webkit2gtk-${version}/MiniBrowser`)).find(existsSync);
  const command = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1600x1200x24", "WebKitWebDriver"];
  return webDriver(command, { "webkitgtk:browserOptions": { binary, args: ["--automation"] } }, environment);
}
