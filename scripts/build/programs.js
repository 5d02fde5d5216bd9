// Compiles the page, the labs' modules and the engine. Each function gives files, by their names before hashing.

import { execFile, execFileSync, spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";

/** @typedef {Record<string, Buffer>} Files */

const TARGET = "wasm32-unknown-unknown";
const FOLDER = process.env.CARGO_TARGET_DIR ?? "target";
const FEATURES = "--enable-bulk-memory --enable-nontrapping-float-to-int --enable-simd";
const SKIPPED = "--skip-pass=inlining-optimizing --skip-pass=local-cse --skip-pass=merge-similar-functions";
/** For wasm-opt. In the order of their names, like functions stand together, and gzip makes them about 3% smaller. */
export const PASSES = {
  // The skipped passes shorten a program but lengthen it gzipped, and so do the hashes in the names of its imports.
  // The lowest kilobyte is the far end of the stack, so calling it unused can only make an overflow trap that much sooner.
  page: `-Oz -Oz --low-memory-unused ${SKIPPED} --reorder-functions-by-name --minify-imports-and-exports-and-modules`,
  engine: "-O2 --reorder-functions-by-name",
  // All of -Oz would save another 1%, and take eight times as long.
  module: "--duplicate-function-elimination --reorder-locals --reorder-functions-by-name --strip-debug --strip-producers",
};
// As rustc links a program. The stack comes first, so that its overflow traps.
const LINKING = "-flavor wasm -z stack-size=1048576 --stack-first --no-entry --gc-sections --strip-debug --compress-relocations -O2".split(" ");

const run = promisify(execFile);

/**
 * @param {string} profile
 * @param {string} targets Cargo's options.
 * @returns {Promise<string>} The folder of what was built.
 */
export function cargo(profile, targets) {
  const child = spawn("cargo", `build --quiet --locked --target ${TARGET} --profile ${profile} ${targets}`.split(" "), { stdio: "inherit" });
  return new Promise((resolve, reject) => {
    child.on("error", reject).on("close", (status) => (status === 0 ? resolve(join(FOLDER, TARGET, profile)) : reject(new Error("The build failed."))));
  });
}

/**
 * @param {string} program
 * @param {string} passes
 * @returns {Promise<string>} A line `old => new` for each name that was shortened.
 */
const optimise = async (program, passes) => (await run("wasm-opt", [program, ...`${passes} ${FEATURES}`.split(" "), "--output", program])).stdout.trim();

/**
 * Gives wasm-bindgen's script the program's shortened names. Its imports now come from a module named `a`.
 * @param {string} script
 * @param {string} shortened
 */
function rename(script, shortened) {
  const names = new Map([...shortened.matchAll(/^(\S+) => (\S+)$/gm)].map(([, long, short]) => [long, short]));
  const renamed = readFileSync(script, "utf8").replace(/(?<=\bwasm\.)\w+|\b__wb\w+(?=:)/g, (name) => names.get(name) ?? name);
  writeFileSync(script, renamed.replace(/"\.\/\w+_bg\.js":/, "a:"));
}

/**
 * A program with its script. They are made again only if the program has changed, since optimising takes a while.
 * @param {string} built The folder that `cargo` gave.
 * @param {string} name
 * @param {string} [passes]
 * @returns {Promise<Files>}
 */
export async function bound(built, name, passes) {
  const [input, folder] = [join(built, `${name}.wasm`), join(built, "bound", name)];
  const stamp = join(folder, createHash("sha256").update(readFileSync(input)).update(`${passes}`).digest("hex"));
  if (!existsSync(stamp)) {
    rmSync(folder, { recursive: true, force: true });
    await run("wasm-bindgen", [input, "--target", "web", "--no-typescript", "--out-dir", folder]);
    const shortened = passes && (await optimise(join(folder, `${name}_bg.wasm`), passes));
    if (shortened) rename(join(folder, `${name}.js`), shortened);
    writeFileSync(stamp, "");
  }
  const names = readdirSync(folder).filter((file) => file.startsWith(name));
  return Object.fromEntries(names.map((file) => [file, readFileSync(join(folder, file))]));
}

/**
 * Links modules from the one library, each with only its own entries.
 * @param {string} built
 * @param {string[]} names Those of labs, the same with `-practice`, `export`, `all` and `catalogue`.
 * @param {string} [passes]
 * @returns {Promise<Files>}
 */
export async function modules(built, names, passes) {
  const linker = join(execFileSync("rustc", ["--print", "target-libdir"], { encoding: "utf8" }).trim(), "../bin/rust-lld");
  // rustup's linker finds its library beside the compiler.
  const libraries = join(execFileSync("rustc", ["--print", "sysroot"], { encoding: "utf8" }).trim(), "lib");
  const env = { ...process.env, DYLD_FALLBACK_LIBRARY_PATH: libraries };
  mkdirSync(join(built, "modules"), { recursive: true });
  /** @type {Files} */
  const files = {};
  for (const name of names) {
    const entries = { all: ["serve_all", "write_file"], export: ["write_file"] }[name] ?? [`serve_${name.replaceAll("-", "_")}`];
    const [exports, output] = [["connect", "reserve", ...entries].map((entry) => `--export=${entry}`), join(built, "modules", `${name}.wasm`)];
    await run(linker, [...LINKING, ...exports, join(built, "libmodules.a"), "-o", output], { env });
    if (passes) await optimise(output, passes);
    files[`${name}.wasm`] = readFileSync(output);
  }
  return files;
}
