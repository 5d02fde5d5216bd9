// Real results, written out as literals, in which TypeScript refuses a field that is missing, undeclared or of another type.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";

import { loadEngine } from "../../scripts/site.js";

const { run, labs } = await loadEngine();
const inRepository = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

const folder = mkdtempSync(join(tmpdir(), "codeword-"));
after(() => rmSync(folder, { recursive: true }));
copyFileSync(inRepository("src/bindings/npm/results.d.ts"), join(folder, "results.d.ts"));

const PRELUDE = `import type { Mark, Progress, Results, ResultsWith } from "./results.js";
type Instead<Lab, Given> = Lab extends keyof ResultsWith ? ResultsWith[Lab][Given & keyof ResultsWith[Lab]] : never;
type Result<Lab extends keyof Results, Given> = ([Instead<Lab, Given>] extends [never] ? Results[Lab] : Instead<Lab, Given>) & { mark?: Mark; progress?: Progress };`;

/** The start of a long list stands for all of it. */
function literal(value) {
  if (value instanceof Uint8Array) return "new Uint8Array()";
  if (Array.isArray(value)) return `[${value.slice(0, 20).map(literal)}]`;
  if (value?.constructor !== Object) return JSON.stringify(value);
  return `{${Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}: ${literal(item)}`)}}`;
}

const claim = (lab, params, result = run(lab, params)) =>
  `(${literal(result)}) satisfies Result<"${lab}", keyof ${literal(params)}>;`;

function assertCompiles(lines) {
  writeFileSync(join(folder, "check.ts"), [PRELUDE, ...lines].join("\n"));
  const options = ["--noEmit", "--strict", "--module", "nodenext", "--target", "es2022", "check.ts"];
  const { status, stdout, error } = spawnSync(inRepository("node_modules/.bin/tsc"), options, { cwd: folder, encoding: "utf8" });
  assert.equal(status, 0, error ?? stdout);
}

test("every example gives exactly the declared fields", () => {
  assertCompiles(labs().flatMap(({ name, examples }) => examples.map(({ params }) => claim(name, params))));
});

test("so does a mark", () => {
  assertCompiles(["0110011", "0110010"].map((answer) => claim("hamming", { message: "1011", answer })));
});

test("a field too many, too few or of the wrong type would be noticed", () => {
  const wrong = [{ codewords: [], text: "A", more: 1 }, { codewords: [] }, { codewords: [], text: null }];
  assertCompiles(wrong.map((result) => `// @ts-expect-error\n${claim("classic", {}, result)}`));
});
