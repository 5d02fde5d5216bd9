// The weights of a binary (48,24) code through run(), beside komm.

import { loadEngine } from "../scripts/site.js";
import { python } from "./peers/python.js";
import { ROUNDS, bestTimes } from "./support/clock.js";
import { systematic } from "./support/source.js";

const [LENGTH, DIMENSION] = [48, 24];
const TARGET_RATIO = 10;
/** Each of komm's runs takes seconds. */
const PEER_ROUNDS = 2;

export default async function measure() {
  const { run } = await loadEngine();
  const rows = systematic(DIMENSION, LENGTH);
  const count = () => run("linear", { generator: rows.map((row) => row.join("")).join(" ") }).weights;
  const [milliseconds] = bestTimes([count]);
  const theirs = python("time_weights.py", [JSON.stringify(rows), PEER_ROUNDS]);
  if (String(count()) !== String(theirs.weights)) throw new Error("The weights differ.");
  return [
    `A seeded (${LENGTH},${DIMENSION}) code: ${(theirs.milliseconds / milliseconds).toFixed(0)} times komm (target: at least ${TARGET_RATIO}), with the same weights`,
    `  ours  ${milliseconds.toFixed(1)} ms`,
    `  komm  ${theirs.milliseconds.toFixed(1)} ms`,
    `Each is the least processor time on one core, of ${ROUNDS} runs of ours and ${PEER_ROUNDS} of komm's.`,
    "Ours is a whole call of run() in Node, which also reduces the matrix and finds the dual's weights.",
  ];
}
