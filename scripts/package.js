// Writes the built site as a .zip, and its engine as an npm tarball, into package/ or the folder given.

import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

import { zipSync } from "fflate";

import { DIST, siteFiles } from "./site.js";

const folder = resolve(process.argv[2] ?? "package");
const version = readFileSync("Cargo.toml", "utf8").match(/^version = "(.*)"$/m)?.[1];

/** The files stand at the top of the archive, as hosts that take a .zip expect. */
function writeSite() {
  const names = siteFiles();
  const files = Object.fromEntries(names.map((name) => [name, readFileSync(join(DIST, name))]));
  const archive = `codeword-site-${version}.zip`;
  writeFileSync(join(folder, archive), zipSync(files, { level: 9 }));
  return archive;
}

function writeEngine() {
  const stage = mkdtempSync(join(tmpdir(), "codeword-"));
  try {
    cpSync("src/bindings/npm", stage, { recursive: true });
    for (const name of ["engine.js", "engine_bg.wasm", "licences.txt"]) cpSync(join(DIST, name), join(stage, name));
    cpSync("LICENSE", join(stage, "LICENSE"));
    cpSync("docs/javascript.md", join(stage, "README.md"));
    cpSync("docs", stage, { recursive: true, filter: (path) => !path.endsWith(".png") });
    const manifest = join(stage, "package.json");
    writeFileSync(manifest, JSON.stringify({ ...JSON.parse(readFileSync(manifest, "utf8")), version }, null, 2));
    return execFileSync("npm", ["pack", "--silent", "--pack-destination", folder], { cwd: stage, encoding: "utf8" }).trim();
  } finally {
    rmSync(stage, { recursive: true });
  }
}

mkdirSync(folder, { recursive: true });
for (const name of [writeSite(), writeEngine()]) console.log(join(folder, name));
