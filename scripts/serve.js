// Builds the site for trying out, serves it on this machine only, and builds it again whenever a source changes.
// The port is the one in PORT, or else 8080 or any free one.

// Node's own watcher loses sight of a file that an editor saves by replacing it.
import { watch } from "chokidar";

import { assemble } from "./build/assemble.js";
import { readCatalogue } from "./build/catalogue.js";
import { licences } from "./build/licences.js";
import { bound, cargo, modules } from "./build/programs.js";
import { serve } from "./site.js";

const root = "target/serve";
/** An editor's save is several changes in a row. */
const PAUSE_MS = 200;

/** One form of the page and one module, compiled piece by piece, so that an edit needs little of it again. */
async function build() {
  const start = performance.now();
  const built = await cargo("trial", "--package codeword-app --package codeword-modules --package codeword-bindings --lib --bin bare --bin engine");
  const [bare, all, engine, labs] = await Promise.all([bound(built, "bare"), modules(built, ["all"]), bound(built, "engine"), readCatalogue(built)]);
  assemble(root, { pages: { bare }, modules: all, engine, licences: (terms ??= licences()), labs, isTrial: true });
  console.log(`Built in ${Math.round((performance.now() - start) / 1000)} s.`);
}

/** @type {string | undefined} */
let terms;
/** @type {NodeJS.Timeout | undefined} */
let pause;
let building = build();
await building;

watch(["src", "www"], { ignoreInitial: true }).on("all", () => {
  clearTimeout(pause);
  pause = setTimeout(() => (building = building.then(build).catch((error) => console.error(error.message))), PAUSE_MS);
});

const site = process.env.PORT ? await serve({ root, port: Number(process.env.PORT) }) : await serve({ root, port: 8080 }).catch(() => serve({ root }));
console.log(`Codeword is at ${site.url} (Ctrl+C stops it). After an edit, reload the page.`);
