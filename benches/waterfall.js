// The WiMAX code's block error rates beside AFF3CT's, and where ldpc-8192 falls off its cliff.

import { instantiate } from "./peers/codecs.js";
import { alist } from "./support/wimax.js";

/** Block error rates in up to 100 iterations, from github.com/aff3ct/error_rate_references. Each rests on 100 failures or more. */
const PUBLISHED = {
  "Eb/N0 in dB, beside flooding sum-product": { 0.5: 0.799, 1: 0.477, 1.5: 0.116, 2: 1.72e-2, 2.5: 7.61e-4, 3: 4.03e-5 },
  "p, beside layered min-sum scaled by 0.825": { 0.09: 0.543, 0.08: 0.281, 0.07: 6.65e-2, 0.06: 1.2e-2, 0.05: 1.07e-3, 0.04: 5.94e-5 },
};
const CLIFF = [["p", "0.07", 50_000], ["p", "0.085", 20_000], ["p", "0.09", 5_000], ["p", "0.095", 2_000], ["p", "0.1", 1_000], ["ebn0", "1", 2_000], ["ebn0", "1.2", 5_000]];

export default async function measure() {
  const { run } = await instantiate("dist/engine");
  /** @type {(name: string | number, level: string | number) => Record<string, string>} */
  const channel = (name, level) => ({ [name]: String(level), channel: name === "p" ? "bsc" : "awgn" });
  const curves = Object.entries(PUBLISHED).flatMap(([title, points]) => [
    `WiMAX (576,288) against ${title}:`,
    ...Object.entries(points).sort((one, other) => other[1] - one[1]).map(([level, published]) => {
      const blocks = Math.min(Math.max(10_000, Math.round(200 / published)), 2_000_000);
      const { failed } = run("rates", { checks: alist(), ...channel(title.startsWith("p") ? "p" : "ebn0", level), blocks: String(blocks), iterations: "100" });
      return `  ${level.padEnd(5)} ours ${(failed / blocks).toExponential(2)} (${failed} failures); AFF3CT ${published.toExponential(2)}`;
    }),
  ]);
  const cliff = CLIFF.map(([name, level, blocks]) => `  ${name} = ${level}: ${run("rates", { code: "ldpc-8192", ...channel(name, level), blocks: String(blocks) }).failed} of ${blocks} fail`);
  return [...curves, "ldpc-8192, in up to 50 iterations:", ...cliff];
}
