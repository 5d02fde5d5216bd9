// BCH (255,223) decoding with four errors in wasm, beside the Linux kernel's native decoder.

import { buildPeers, instantiate } from "./peers/codecs.js";
import { python } from "./peers/python.js";
import { ROUNDS, bestTimes } from "./support/clock.js";

const WORDS = 20_000;
const TARGET_RATIO = 0.5;

export default async function measure() {
  buildPeers();
  const decoder = (await instantiate("target/peers/peers")).BchDecoder.make();
  const theirs = python("time_bch.py", [WORDS, ROUNDS]);
  // Ours takes the lowest power first.
  const words = Buffer.concat(theirs.words.map((/** @type {string} */ word) => Buffer.from(`00${word}`, "hex").reverse()));
  const works = [() => decoder.decode(words), () => decoder.diagnose(words)];
  if (works.some((work) => work().join() !== theirs.errors.join())) throw new Error("A decoder missed an error.");
  const [tuned, worked] = bestTimes(works).map((time) => (1000 * time) / WORDS);
  return [
    `One (255,223) word with four errors: ${(theirs.damaged / tuned).toFixed(2)} times as fast as bchlib (target: at least ${TARGET_RATIO})`,
    `  ours    ${tuned.toFixed(2)} µs, and ${worked.toFixed(2)} µs with the working that the lab shows`,
    `  bchlib  ${theirs.damaged.toFixed(2)} µs, and ${theirs.clean.toFixed(2)} µs for a clean word, which bounds the cost of the call from Python`,
    `Each is the least processor time of ${ROUNDS} runs over the same ${WORDS.toLocaleString("en")} words. Both find the errors' places, and make their tables beforehand.`,
  ];
}
