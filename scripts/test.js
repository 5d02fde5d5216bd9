// Runs the checks and test suites, or those named as arguments, and ends with one line of totals.
// A suite that fails without a failing test to show for it, such as a linter, counts as one failure.

import { spawn } from "node:child_process";
import { stripVTControlCharacters } from "node:util";

// The programs for the browser are left out: compiling Leptos natively would take minutes and test nothing.
const NATIVE = "--locked --workspace --exclude codeword-app --exclude codeword-bindings --exclude codeword-modules";
// The page's own profile lets clippy reuse the macros that the build has compiled.
const WASM = "--locked --package codeword-app --package codeword-bindings --package codeword-modules --target wasm32-unknown-unknown --profile small";

/** @typedef {{ command: string, passed?: RegExp, failed?: RegExp }} Suite The patterns find counts in its output. */

const NODE_TEST = "node --test --test-reporter=spec";
const NODE_COUNTS = { passed: /^ℹ pass (\d+)$/gm, failed: /^ℹ (?:fail|cancelled) (\d+)$/gm };

/** These run only when named: one compiles the engine twice more, and the others install a browser. */
const ON_REQUEST = ["crate", "firefox", "webkit"];

/** @type {Record<string, Suite>} */
const SUITES = {
  format: { command: "cargo fmt --all --check && rustfmt --check --edition 2024 fuzz/guided.rs benches/peers/lib.rs" },
  eslint: { command: "npx eslint --max-warnings 0" },
  styles: { command: "npx stylelint www/styles/*.css" },
  types: { command: "npx tsc" },
  structure: { command: `${NODE_TEST} tests/structure/*.test.js`, ...NODE_COUNTS },
  clippy: { command: `cargo clippy --quiet ${NATIVE} --all-targets -- -D warnings` },
  native: {
    command: `cargo test --quiet ${NATIVE} --no-fail-fast`,
    passed: /^test result: .* (\d+) passed;/gm,
    failed: /^test result: .* (\d+) failed;/gm,
  },
  build: { command: "scripts/build.sh" },
  "clippy-wasm": { command: `cargo clippy --quiet ${WASM} -- -D warnings` },
  api: { command: `${NODE_TEST} tests/api/*.test.js`, ...NODE_COUNTS },
  package: { command: `${NODE_TEST} tests/package/npm.test.js`, ...NODE_COUNTS },
  browser: { command: "npx playwright test", passed: /^ +(\d+) passed/gm, failed: /^ +(\d+) failed/gm },
  crate: { command: `${NODE_TEST} tests/package/crate.test.js`, ...NODE_COUNTS },
  firefox: { command: `BROWSER=firefox scripts/with.sh firefox -- ${NODE_TEST} tests/other-browsers/*.test.js`, ...NODE_COUNTS },
  webkit: { command: `BROWSER=webkit scripts/with.sh webkit -- ${NODE_TEST} tests/other-browsers/*.test.js`, ...NODE_COUNTS },
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES).filter((name) => !ON_REQUEST.includes(name));
const totals = { passed: 0, failed: 0 };

/**
 * @param {string} command
 * @returns {Promise<{ succeeded: boolean, output: string }>}
 */
function execute(command) {
  const child = spawn(command, { shell: true, stdio: ["ignore", "pipe", "pipe"] });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding("utf8").on("data", (text) => (output += text));
  return new Promise((resolve) => {
    child.on("close", (status) => resolve({ succeeded: status === 0, output: stripVTControlCharacters(output) }));
  });
}

/**
 * @param {string} output
 * @param {RegExp} [pattern]
 */
function count(output, pattern) {
  return pattern ? [...output.matchAll(pattern)].reduce((sum, match) => sum + Number(match[1]), 0) : 0;
}

/**
 * Runs the chosen ones among these suites in turn, and says whether none failed.
 * @param {string[]} names
 */
async function run(...names) {
  let allGood = true;
  for (const name of names.filter((name) => chosen.includes(name))) {
    const suite = SUITES[name];
    const start = performance.now();
    console.log(`${name}: ${suite.command}`);
    const { succeeded, output } = await execute(suite.command);
    const passed = count(output, suite.passed);
    const good = succeeded && (passed > 0 || !suite.passed);
    totals.passed += passed;
    if (!good) {
      allGood = false;
      totals.failed += Math.max(1, count(output, suite.failed));
      console.log(output);
    }
    const seconds = Math.round((performance.now() - start) / 1000);
    console.log(`${name}: ${good ? "ok" : "FAILED"}${good && passed ? `, ${passed} tests` : ""} (${seconds} s)`);
  }
  return allGood;
}

const unknown = chosen.find((name) => !(name in SUITES));
if (unknown) {
  console.error(`There is no suite “${unknown}”. The suites are ${Object.keys(SUITES).join(", ")}.`);
  process.exit(2);
}

async function buildAndCall() {
  const built = await run("build");
  await run("clippy-wasm", ...(built ? ["api", "package"] : []));
  return built;
}

// Each chain has stretches that keep only one core busy, so they run side by side.
const [built] = await Promise.all([buildAndCall(), run("format", "eslint", "styles", "types", "structure", "clippy", "native")]);
await run("crate");
if (built) await run("browser", "firefox", "webkit");

console.log(`${totals.passed} passed, ${totals.failed} failed`);
process.exitCode = totals.failed ? 1 : 0;
