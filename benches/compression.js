// LZW, LZ78 and Huffman both ways through run(), beside their peers, and how time and memory grow with the input.

import { CODECS, buildPeers } from "./peers/codecs.js";
import { METHOD, bestTimes } from "./support/clock.js";
import { texts } from "./support/texts.js";

const MB = 1_000_000;
const TARGET_RATIO = 12;

/**
 * @param {string} name
 * @param {Uint8Array} data
 */
async function prepare(name, data) {
  const [encoder, decoder] = [await CODECS[name](), await CODECS[name]()];
  const packed = encoder.encode(data);
  if (Buffer.compare(decoder.decode(packed, data.length), data)) throw new Error(`${name.trim()} lost data.`);
  const peaks = [encoder, decoder].map(({ memory }) => (memory?.buffer.byteLength ?? NaN) / MB);
  const works = [() => encoder.encode(data), () => decoder.decode(packed, data.length)];
  return { name, size: packed.length, peaks, works };
}

/** @param {Uint8Array} data */
async function race(data) {
  const entrants = [];
  for (const name of Object.keys(CODECS)) entrants.push(await prepare(name, data));
  const times = bestTimes(entrants.flatMap(({ works }) => works));
  return entrants.map(({ name, size, peaks }, row) => ({ name, size, figures: [...times.slice(2 * row, 2 * row + 2), ...peaks] }));
}

/**
 * @param {string} name
 * @param {string[]} cells
 */
const line = (name, cells) => name.padEnd(30) + cells.map((cell) => cell.padStart(12)).join("");

/** @param {number} figure */
const shown = (figure) => (Number.isNaN(figure) ? "–" : figure.toFixed(figure < 10 ? 2 : 1));

export default async function measure() {
  buildPeers();
  const samples = texts();
  const joined = Buffer.concat(samples.map(([, text]) => text));
  samples.push(["1 MB", Buffer.alloc(MB, joined)], ["10 MB", Buffer.alloc(10 * MB, joined)]);

  const lines = [];
  const tables = [];
  for (const [title, data] of samples) {
    const rows = await race(data);
    tables.push(rows);
    lines.push(
      line(`${title}, ${data.length.toLocaleString("en")} B`, ["encode ms", "decode ms", "encode MB", "decode MB", "packed B"]),
      ...rows.map(({ name, size, figures }) => line(`  ${name}`, [...figures.map(shown), size.toLocaleString("en")])),
    );
  }
  const [small, large] = tables.slice(-2);
  const growth = large.map(({ name, figures }, row) =>
    line(`  ${name}`, figures.map((figure, column) => shown(figure / small[row].figures[column]))),
  );
  return [
    ...lines,
    `10 MB over 1 MB (target: at most ${TARGET_RATIO})`,
    ...growth,
    `Times are ${METHOD}.`,
    "Each is a whole call in Node, with the copying into and out of wasm. zlib is Node's native build.",
    "Memory is all that a new wasm instance has after one call. The inputs of 1 and 10 MB repeat the texts above.",
  ];
}
