// Joins the programs and www/ into a site. Each file's name holds a hash of it, but for those that others link to.

import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, parse } from "node:path";

import { transformSync } from "esbuild";

import { OVERVIEW, head, previews, readingPages } from "./pages.js";
import { readWords, written } from "./words.js";

/** @import { Lab } from "./catalogue.js" */
/** @import { Say } from "./words.js" */
/** @import { Files } from "./programs.js" */

/**
 * @typedef {object} Parts
 * @property {Record<string, Files>} pages Each form of the page: its script and its program.
 * @property {Files} modules
 * @property {Files} engine
 * @property {string} licences
 * @property {Lab[]} labs
 * @property {string} [address] Where the site will be, if that is known.
 * @property {boolean} [isTrial]
 */

/** In the order of the cascade. */
const STYLES = {
  "styles.css": ["tokens", "base", "start", "shell", "form", "bits", "figures", "display", "phone", "by-hand", "print"],
  "reading.css": ["tokens", "base", "reading"],
};
/** The browsers that are supported. The scripts that report a failed start have to run in far older ones. */
const TARGET = JSON.parse(readFileSync("package.json", "utf8")).browserslist.map((/** @type {string} */ browser) => browser.replace(" ", ""));
const FIRST_SCRIPTS = ["boot.js", "starting.js"];
const FAILURES = ["folder", "frame", "webassembly", "old", "policy", "download", "stalled"];

/** @param {Buffer | string} content */
const digest = (content) => createHash("sha256").update(content).digest();

/** @param {string} path */
const source = (path) => readFileSync(join("www", path), "utf8");

/** @type {(script: string, name: string, value: unknown) => string} */
const withConstant = (script, name, value) => script.replace(new RegExp(`const ${name} = .*$`, "m"), () => `const ${name} = ${JSON.stringify(value)};`);

/** @type {(labs: Lab[], say: Say) => unknown} */
const startingWords = (labs, say) => ({
  labs: Object.fromEntries(labs.map((lab) => [lab.name, [say("tab-title", { lab: lab.title }), lab.heading, lab.summary]])),
  failures: Object.fromEntries(FAILURES.map((kind) => [kind, [say(`failure-${kind}`), say(`failure-${kind}.advice`)]])),
});

/**
 * @param {string} folder
 * @param {Parts} parts
 */
export function assemble(folder, { pages, modules, engine, licences, labs, address, isTrial = false }) {
  const say = readWords();
  /** @type {Map<string, Buffer | string>} */
  const site = new Map();
  /** @type {Map<string, string>} */
  const renamed = new Map();

  /** @type {(path: string, content: Buffer | string) => string} */
  function add(path, original) {
    const { name, ext } = parse(path);
    const loader = ext === ".js" ? "js" : ext === ".css" ? "css" : undefined;
    const target = FIRST_SCRIPTS.includes(path) ? "es2017" : TARGET;
    const content = loader && !isTrial ? transformSync(original.toString(), { loader, target, supported: { "dynamic-import": true }, minify: true, charset: "utf8" }).code : original;
    const hashed = `${name}-${digest(content).toString("hex", 0, 8)}${ext}`;
    site.set(hashed, content);
    renamed.set(`"./${path}"`, `"./${hashed}"`);
    return hashed;
  }
  /** @param {string} path A file of www/, with the new names of those added before it. */
  const linked = (path) => source(path).replace(/"\.\/[\w./-]+"/g, (name) => renamed.get(name) ?? name);
  /** @param {Files} files */
  const addAll = (files) => Object.entries(files).map(([name, content]) => add(name, content));

  for (const [sheet, parts] of Object.entries(STYLES)) add(sheet, parts.map((name) => source(`styles/${name}.css`)).join(""));
  for (const path of ["icon.svg", "boot.js", "files.js", "media.js", "module.js", "worker.js"]) add(path, linked(path));
  const files = {
    modules: Object.fromEntries(Object.entries(modules).map(([name, content]) => [parse(name).name, add(name, content)])),
    pages: Object.fromEntries(Object.entries(pages).map(([name, parts]) => [name, addAll(parts).sort((one, other) => one.length - other.length)])),
  };
  const sizes = Object.fromEntries([...site].filter(([name]) => name.endsWith(".wasm")).map(([name, content]) => [name, content.length]));
  add("start.js", withConstant(linked("start.js"), "FILES", { ...files, sizes }));
  add("starting.js", withConstant(linked("starting.js"), "WORDS", startingWords(labs, say)));

  // Offline, the module of all stands in for the others.
  const smaller = Object.values(files.modules).filter((name) => name !== files.modules.all);
  const kept = [...site].filter(([name]) => !smaller.includes(name)).map(([name, content]) => [name, digest(content).toString("base64")]);

  const named = (/** @type {string} */ file) => `${renamed.get(`"./${file}"`)}`.slice(3, -1);
  const setting = { labs, say, named, address: address?.replace(/\/*$/, "/") };
  const description = written(head(setting, { path: "", title: say("brand"), description: say("site-description"), pictured: labs[0] }));
  const index = linked("index.html").replace(/\{([a-z-]+)\}/g, (_, id) => written(say(id))).replace("<!-- description -->", () => description);
  const unhashed = { "index.html": index, "licences.txt": licences, ...readingPages(setting) };
  const version = digest(JSON.stringify([kept, unhashed])).toString("hex", 0, 16);
  const release = { version, files: Object.fromEntries(kept), pages: files.pages, extras: ["licences.txt", OVERVIEW] };
  site.set("service-worker.js", withConstant(source("service-worker.js"), "RELEASE", release));

  rmSync(folder, { recursive: true, force: true });
  for (const [name, content] of [...site, ...Object.entries({ ...unhashed, ...engine, ...(isTrial ? {} : previews(setting)) })]) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}
