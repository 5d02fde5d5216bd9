// What `make package` writes, used from an empty folder as a stranger would.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { unzipSync } from "fflate";

import { DIST, loadEngine, siteFiles } from "../../scripts/site.js";
import { ROOT, emptyFolder, execute, samples } from "./support.js";

const project = emptyFolder();
const [archive, tarball] = execute(ROOT, "node", "scripts/package.js", emptyFolder()).trim().split("\n");
writeFileSync(join(project, "package.json"), '{ "type": "module" }');
execute(project, "npm", "install", "--offline", "--no-audit", "--no-fund", tarball);

function typeCheck(source) {
  writeFileSync(join(project, "check.ts"), source);
  execute(project, join(ROOT, "node_modules/.bin/tsc"), "--noEmit", "--strict", "--module", "nodenext", "--target", "es2022", "check.ts");
}

test("the .zip holds the site, byte for byte", () => {
  const files = unzipSync(readFileSync(archive));
  assert.deepEqual(Object.keys(files).sort(), siteFiles().sort());
  for (const [name, bytes] of Object.entries(files)) assert.ok(readFileSync(join(DIST, name)).equals(bytes), name);
});

for (const page of ["README.md", "docs/javascript.md"]) {
  test(`the JavaScript in ${page} gives what its comments say`, () => {
    const source = samples(page, "js").join("\n");
    const asserting = source.replace(/^( *)(.*); \/\/ ([[{"\d].*|null|true|false)$/gm, "$1assert.deepEqual($2, $3);");
    assert.notEqual(asserting, source);
    writeFileSync(join(project, "sample.js"), `import assert from "node:assert/strict";\n${asserting}`);
    execute(project, "node", "sample.js");
  });
}

test("the manual's lines for esbuild find the WebAssembly, as a file or inside the script", () => {
  const [lines] = samples("docs/javascript.md", "mjs");
  writeFileSync(join(project, "entry.js"), `${lines}\nimport { run } from "codeword";\nconsole.log(run("hamming", { message: "0110", flip: "6" }).syndrome);`);
  // Node fetches no relative address, so this stands in for the page's host.
  const host = 'import { readFileSync } from "node:fs"; globalThis.fetch = async (file) => new Response(readFileSync(`out/${file}`), { headers: { "content-type": "application/wasm" } });';
  writeFileSync(join(project, "host.js"), host);
  for (const loader of ["file", "binary"]) {
    execute(project, join(ROOT, "node_modules/.bin/esbuild"), "entry.js", "--bundle", "--format=esm", "--target=es2022", `--loader:.wasm=${loader}`, "--outdir=out", "--log-level=error");
    assert.equal(execute(project, "node", "--import", "./host.js", "out/entry.js").trim(), "110", loader);
  }
});

test("the TypeScript in the manual compiles, with the errors that it expects", () => {
  const source = samples("docs/javascript.md", "ts").join("\n");
  assert.match(source, /@ts-expect-error/);
  typeCheck(source);
});

test("the theory of `rates` is a number where it always was, and may be null elsewhere", () => {
  typeCheck(`import { run } from "codeword";
    declare const code: string;
    run("rates", { code, p: "0.01" }).theory.toFixed();
    // @ts-expect-error
    run("rates", { code: "ldpc-96" }).theory.toFixed();
    // @ts-expect-error
    run("rates", { code, channel: "awgn" }).bit_theory.toFixed();`);
});

test("every frozen link's parameters and result fit their types, with no field over or missing", async () => {
  const { run } = await loadEngine();
  const brief = (_, value) => (value instanceof Uint8Array ? "<bytes>" : Array.isArray(value) ? value.slice(0, 12) : value);
  const literal = (value) => JSON.stringify(value, brief).replaceAll('"<bytes>"', "new Uint8Array()");
  const corpus = JSON.parse(readFileSync(join(ROOT, "tests/examples/links.json"), "utf8"));
  const calls = corpus.map(({ lab, params }) => `{ let result = run("${lab}", ${literal(params)}); result = ${literal(run(lab, params))}; }`);
  assert.ok(calls.length > 100);
  typeCheck(`import { run } from "codeword";\n${calls.join("\n")}`);
});
