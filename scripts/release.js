// Writes a built site's service worker, with the list of the files that it is to keep.
//   node scripts/release.js FOLDER BUILD

import { createHash } from "node:crypto";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const WORKER = "service-worker.js";
const [folder, build] = process.argv.slice(2);

/** @param {Buffer | string} content */
const hash = (content) => createHash("sha256").update(content).digest("base64");

const names = readdirSync(folder).filter((name) => name !== WORKER && !name.startsWith(".")).sort();
const files = Object.fromEntries(names.map((name) => [name, `sha256-${hash(readFileSync(join(folder, name)))}`]));
const release = JSON.stringify({ build, version: hash(JSON.stringify(files)), files });
const source = readFileSync(new URL(`../www/${WORKER}`, import.meta.url), "utf8");
writeFileSync(join(folder, WORKER), source.replace(/^const RELEASE = .*$/m, `const RELEASE = ${release};`));
