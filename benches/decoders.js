// Simulating a convolutional code and an LDPC code through run(), beside komm, libfec and the ldpc package.

import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

import { instantiate } from "./peers/codecs.js";
import { python } from "./peers/python.js";
import { ROUNDS, bestTimes } from "./support/clock.js";
import { CHECKS, LENGTH, alist } from "./support/wimax.js";

/** The peers in Python are slow, and get fewer rounds. */
const FEW_ROUNDS = 3;

/** @typedef {{ blocks: number, milliseconds: number, failed: number, bit_errors: number }} Trial */

/** @param {Trial} trial */
const microseconds = ({ blocks, milliseconds }) => (1000 * milliseconds) / blocks;

export default async function measure() {
  const { run } = await instantiate("dist/engine");
  /** @type {(params: Record<string, string>, blocks: number) => Trial} */
  const ours = (params, blocks) => {
    const simulate = () => run("rates", { ...params, blocks: String(blocks) });
    return { ...simulate(), blocks, milliseconds: bestTimes([simulate])[0] };
  };
  /** @type {(own: Trial, other: Trial) => string} */
  const ratio = (own, other) => (microseconds(other) / microseconds(own)).toFixed(1);

  const viterbi = ours({ code: "conv-171-133", p: "0.03" }, 20_000);
  const komm = python("time_viterbi.py", [400, 0.03, FEW_ROUNDS]);
  const libfec = JSON.parse(execFileSync(fileURLToPath(new URL("peers/libfec.sh", import.meta.url)), ["4000", "0.03", String(ROUNDS)], { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }));
  /** @type {(name: string, trial: Trial) => string} */
  const bits = (name, trial) => `  ${name.padEnd(7)} ${microseconds(trial).toFixed(1)} µs a block; bit error rate ${(trial.bit_errors / trial.blocks / 1024).toExponential(1)}`;

  const belief = ours({ checks: alist(), p: "0.06" }, 50_000);
  /** @type {(Trial & { name: string })[]} */
  const theirs = python("time_ldpc.py", [JSON.stringify([LENGTH, CHECKS]), 4000, 0.06, FEW_ROUNDS]);
  const fastest = theirs.reduce((best, trial) => (microseconds(trial) < microseconds(best) ? trial : best));
  /** @type {(name: string, trial: Trial) => string} */
  const failures = (name, trial) => `  ${name.padEnd(32)} ${microseconds(trial).toFixed(1)} µs a block; ${((100 * trial.failed) / trial.blocks).toFixed(2)}% fail`;

  return [
    `conv-171-133 at p = 0.03: ${ratio(viterbi, komm)} times komm (target: at least 100), and ${ratio(viterbi, libfec)} times libfec (target: at least 8)`,
    bits("ours", viterbi),
    bits("komm", komm),
    bits("libfec", libfec),
    `WiMAX (576,288) at p = 0.06, 50 iterations: ${ratio(belief, fastest)} times the ldpc package's fastest min-sum (target: at least 15, with no more failures)`,
    failures("ours", belief),
    ...theirs.map((trial) => failures(`ldpc, ${trial.name}`, trial)),
    `Each is the least processor time on one core, of ${ROUNDS} runs or, in Python, ${FEW_ROUNDS}. Ours is a whole call of run(). All include the noise, but libfec only decodes.`,
  ];
}
