// Reed-Solomon (255,223) decoding beside the reed-solomon crate, both compiled into one wasm module.

import { buildPeers, instantiate } from "./peers/codecs.js";
import { METHOD, bestTimes } from "./support/clock.js";

const [LENGTH, DATA, BLOCKS] = [255, 223, 200];

/** Errors and erasures in each block. */
const MIXES = [[0, 0], [1, 0], [8, 0], [16, 0], [8, 16], [0, 32]];

let state = 1;
/** @param {number} bound */
const below = (bound) => (state = (state * 48_271) % 2_147_483_647) % bound;

/**
 * @param {Uint8Array} codewords
 * @param {number} errors
 * @param {number} erased
 */
function damage(codewords, errors, erased) {
  const received = codewords.slice();
  const erasures = new Uint8Array(BLOCKS * erased);
  for (let block = 0; block < BLOCKS; block++) {
    const places = new Set();
    while (places.size < errors + erased) places.add(below(LENGTH));
    for (const place of places) received[block * LENGTH + place] ^= 1 + below(255);
    erasures.set([...places].slice(errors), block * erased);
  }
  return [received, erasures];
}

/** @param {string[]} cells */
const line = ([name, ...cells]) => name.padEnd(26) + cells.map((cell) => cell.padStart(14)).join("");

export default async function measure() {
  buildPeers();
  const peers = await instantiate("target/peers/peers");
  const codewords = peers.protect(Uint8Array.from({ length: BLOCKS * DATA }, () => below(256)));
  const rows = MIXES.map(([errors, erased]) => {
    const damaged = damage(codewords, errors, erased);
    const works = [peers.repair_ours, peers.repair_theirs].map((repair) => () => repair(...damaged));
    if (works.some((work) => Buffer.compare(work(), codewords))) throw new Error("A decoder lost data.");
    const [ours, theirs] = bestTimes(works).map((time) => (1000 * time) / BLOCKS);
    return line([`${errors} errors, ${erased} erasures`, ...[ours, theirs, theirs / ours].map((figure) => figure.toFixed(1))]);
  });
  return [
    line(["One (255,223) block", "ours µs", "the crate µs", "times faster"]),
    ...rows,
    `Target: at least level. Times are ${METHOD}.`,
    `Each call decodes ${BLOCKS} blocks, with making the decoder and the copying into and out of wasm.`,
  ];
}
