// DEFLATE both ways beside fflate and zlib, and how the four coders' time and memory grow with the input.

import { execFileSync } from "node:child_process";
import { gunzipSync, gzipSync } from "node:zlib";

import * as fflate from "fflate";

import { instantiate } from "./peers/codecs.js";
import { METHOD, bestTimes } from "./support/clock.js";
import { texts } from "./support/texts.js";

/** @import { Params } from "../fuzz/engine.js" */

const MB = 1_000_000;

/** @type {(name: string, cells: string[]) => string} */
const line = (name, cells) => name.padEnd(34) + cells.map((cell) => cell.padStart(12)).join("");

/**
 * All unpack the file that `gzip -6` wrote.
 * @param {string} title
 * @param {Uint8Array} data
 */
async function race(title, data) {
  const { run } = await instantiate("dist/engine");
  const file = new Uint8Array(execFileSync("gzip", ["-6"], { input: data, maxBuffer: 64 * MB }));
  /** @type {[string, () => Uint8Array, () => Uint8Array][]} */
  const entrants = [
    ["deflate", () => run("deflate", { data }).bytes, () => run("deflate", { mode: "decode", data: file }).bytes],
    ["fflate", () => fflate.gzipSync(data), () => fflate.gunzipSync(file)],
    ["zlib, native", () => gzipSync(data), () => gunzipSync(file)],
  ];
  for (const [name, pack, unpack] of entrants) {
    if (Buffer.compare(gunzipSync(pack()), data) || Buffer.compare(unpack(), data)) throw new Error(`${name} lost data.`);
  }
  const times = bestTimes(entrants.flatMap(([, ...works]) => works));
  const row = (/** @type {(typeof entrants)[0]} */ [name, pack], /** @type {number} */ index) => {
    const figures = [times[2 * index], times[2 * index + 1], times[2] / times[2 * index], times[3] / times[2 * index + 1]];
    return line(`  ${name}`, [...figures.map((figure) => figure.toFixed(2)), (pack().length / file.length).toFixed(3)]);
  };
  return [line(`${title}, ${data.length.toLocaleString("en")} B`, ["pack ms", "unpack ms", "× fflate", "× fflate", "of gzip -6"]), ...entrants.map(row)];
}

/**
 * Each gives the parameters for some bytes. It may use `run` to pack them first.
 * @type {[string, string, (data: Uint8Array, run: (lab: string, params: Params) => any) => Params][]}
 */
const WORKS = [
  ["arithmetic", "fixed", (data) => ({ data })],
  ["arithmetic", "adaptive", (data) => ({ data, model: "adaptive" })],
  ["arithmetic", "back", (data, run) => ({ mode: "decode", data: run("arithmetic", { data }).bytes })],
  ["adaptive-huffman", "", (text) => ({ text })],
  ["lz77", "", (text) => ({ text })],
  ["lz77", "farthest", (text) => ({ text, ties: "farthest" })],
  ["deflate", "", (data) => ({ data })],
  ["deflate", "back", (data) => ({ mode: "decode", data: gzipSync(data) })],
];

/**
 * @param {string} title
 * @param {Uint8Array} sample
 */
async function growth(title, sample) {
  const lines = [line(title, ["1 MB, ms", "10 MB, ms", "ratio", "1 MB, MB", "10 MB, MB", "ratio"])];
  for (const [lab, variant, parameters] of WORKS) {
    const [works, peaks] = [/** @type {(() => unknown)[]} */ ([]), /** @type {number[]} */ ([])];
    for (const size of [MB, 10 * MB]) {
      const params = parameters(Buffer.alloc(size, sample), (await instantiate("dist/engine")).run);
      const { run, memory } = await instantiate("dist/engine");
      run(lab, params);
      peaks.push(memory.buffer.byteLength / MB);
      works.push(() => run(lab, params));
    }
    const cells = [bestTimes(works), peaks].flatMap(([small, large]) => [small, large, large / small]);
    lines.push(line(`  ${lab} ${variant}`, cells.map((figure) => figure.toFixed(1))));
  }
  return lines;
}

export default async function measure() {
  const [samples, lines] = [texts(), /** @type {string[]} */ ([])];
  const joined = Buffer.concat(samples.map(([, text]) => text));
  for (const [title, data] of [...samples, /** @type {const} */ (["10 MB", Buffer.alloc(10 * MB, joined)])]) {
    lines.push(...(await race(title, new Uint8Array(data))));
  }
  return [
    ...lines,
    "Targets: at least 1.5 times fflate both ways, and at most 1.03 of gzip -6. Only fflate does not check the CRC.",
    ...(await growth("The texts, repeated", joined)),
    ...(await growth("A run of one byte", Buffer.from("a"))),
    `Target: ratios of at most 12. Times are ${METHOD}.`,
    "Each is a whole call in Node, with the copying into and out of wasm. Memory is all that a new instance has after one call.",
  ];
}
