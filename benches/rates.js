// Simulating Hamming codes through run(), beside komm, and whether memory grows with a simulation's length.

import { instantiate } from "./peers/codecs.js";
import { python } from "./peers/python.js";
import { ROUNDS, bestTimes } from "./support/clock.js";

const PROBABILITY = "0.01";
const CODES = [
  { checkBits: 3, blocks: 100_000_000, targetRatio: 80 },
  { checkBits: 5, blocks: 20_000_000, targetRatio: 40 },
];

/** @typedef {{ blocks: number, failed: number, milliseconds: number }} Trial */

/** @type {(checkBits: number) => Trial} */
const inKomm = (checkBits) => python("time_komm.py", [checkBits, PROBABILITY, ROUNDS]);

/** @param {Trial} trial */
const speed = ({ blocks, milliseconds }) => blocks / milliseconds / 1000;

/** @param {Trial} trial */
const shown = (trial) =>
  `${speed(trial).toFixed(2)} million blocks a second, of which ${((100 * trial.failed) / trial.blocks).toFixed(3)}% fail`;

export default async function measure() {
  const { run, memory } = await instantiate("dist/engine");
  /** @type {(length: number, blocks: number) => { failed: number }} */
  const simulate = (length, blocks) =>
    run("rates", { code: `hamming-${length}`, p: PROBABILITY, blocks: String(blocks), seed: "1" });

  const memories = [1_000_000, 1_000_000_000].map((blocks) => {
    simulate(7, blocks);
    return `${(memory.buffer.byteLength / 1e6).toFixed(1)} MB after ${blocks.toLocaleString("en")} blocks`;
  });
  const lines = CODES.flatMap(({ checkBits, blocks, targetRatio }) => {
    const length = 2 ** checkBits - 1;
    const [milliseconds] = bestTimes([() => simulate(length, blocks)]);
    const [ours, theirs] = [{ blocks, failed: simulate(length, blocks).failed, milliseconds }, inKomm(checkBits)];
    return [
      `Hamming (${length},${length - checkBits}) at p = ${PROBABILITY}: ` +
        `${(speed(ours) / speed(theirs)).toFixed(0)} times komm (target: at least ${targetRatio})`,
      `  ours  ${shown(ours)}`,
      `  komm  ${shown(theirs)}`,
    ];
  });
  return [
    ...lines,
    `Memory: ${memories.join(", ")}.`,
    `Each is the least processor time of ${ROUNDS} runs on one core. Ours is a whole call of run() in Node.`,
    "komm encodes, transmits and decodes by syndrome table, on arrays of 500,000 blocks. We send the zero codeword.",
  ];
}
