// scripts/tools.sh on machines that lack something, each made of stand-ins on a PATH of its own.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { ROOT, emptyFolder } from "../package/support.js";

const BASICS = ["bash", "dirname", "env", "grep", "sed", "sort", "cut"];
const NODE = { node: "echo v22.0.0", npm: 'echo "npm $*" >&2' };
const RUST = { cc: "", rustc: 'if [ "$1" = --version ]; then echo rustc 1.96.0; else echo /; fi', cargo: 'echo "cargo $*" >&2' };

/** Asks for Rust where only these programs are, each given as a line of shell. */
function onMachineWith(programs) {
  const home = emptyFolder();
  for (const name of BASICS) symlinkSync(execFileSync("sh", ["-c", `command -v ${name}`], { encoding: "utf8" }).trim(), join(home, name));
  for (const [name, line] of Object.entries(programs)) writeFileSync(join(home, name), `#!/bin/sh\n${line}\n`, { mode: 0o755 });
  return spawnSync(join(ROOT, "scripts/with.sh"), ["rust", "--", "env"], { env: { PATH: home, HOME: home }, encoding: "utf8" });
}

test("all that is missing is named at once", () => {
  const { status, stderr } = onMachineWith({});
  assert.equal(status, 1);
  assert.match(stderr, /a C compiler[^]*rustup[^]*Node\.js/);
});

test("a Node that is missing or too old is asked for before anything is installed", () => {
  for (const node of [{}, { ...NODE, node: "echo v18.19.0" }]) {
    const { status, stderr } = onMachineWith({ cc: "", rustup: 'echo "rustup $*" >&2', ...node });
    assert.equal(status, 1);
    assert.match(stderr, /^Install this.*\n {2}- Node\.js 20\.19 or later.*\n$/);
  }
});

test("an old wasm-opt on PATH is passed over, and a new one is used", () => {
  const withVersion = (version) => onMachineWith({ ...RUST, ...NODE, "wasm-opt": `echo "wasm-opt version ${version}"` });
  const old = withVersion(108);
  assert.match(old.stderr, /npm install .* binaryen@121/);
  assert.match(old.stdout, /^PATH=.*binaryen-121\/bin:/m);
  assert.doesNotMatch(withVersion("123 (version_123)").stderr, /binaryen/);
});
