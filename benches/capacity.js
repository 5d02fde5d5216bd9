// The capacity of a 64 by 64 channel through run(), beside komm.

import { loadEngine } from "../scripts/site.js";
import { python } from "./peers/python.js";
import { ROUNDS, bestTimes } from "./support/clock.js";
import { stochastic, weights } from "./support/source.js";

const SIZE = 64;
const TARGET_RATIO = 10;
/** Each of komm's runs takes seconds. */
const PEER_ROUNDS = 3;

export default async function measure() {
  const { run } = await loadEngine();
  const matrix = stochastic(SIZE);
  const [milliseconds] = bestTimes([() => run("capacity", { matrix })]);
  const theirs = python("time_capacity.py", [JSON.stringify(weights(SIZE)), PEER_ROUNDS]);
  return [
    `A seeded ${SIZE} x ${SIZE} channel: ${(theirs.milliseconds / milliseconds).toFixed(0)} times komm (target: at least ${TARGET_RATIO})`,
    `  ours  ${milliseconds.toFixed(1)} ms, for ${run("capacity", { matrix }).capacity.toFixed(10)} bits`,
    `  komm  ${theirs.milliseconds.toFixed(1)} ms, for ${theirs.capacity.toFixed(10)} bits`,
    `Each is the least processor time on one core, of ${ROUNDS} runs of ours and ${PEER_ROUNDS} of komm's.`,
    "Ours is a whole call of run() in Node, which reads the matrix as exact fractions. komm is given an array of floats.",
  ];
}
