// A real-size RSA key with a whole round trip, against node-forge's search for the two primes alone.

import forge from "node-forge";

import { loadEngine } from "../scripts/site.js";

const DIGITS = "200";
const BITS = 664;
const SEEDS = 12;
const TARGET_RATIO = 2;

/**
 * node-forge's published types leave this module out.
 * @type {{ generateProbablePrime(bits: number, done: (error: unknown, prime: unknown) => void): void }}
 */
const primes = Reflect.get(forge, "prime");

const forgePrime = () =>
  new Promise((resolve, reject) => {
    primes.generateProbablePrime(BITS, (error, prime) => (error ? reject(error) : resolve(prime)));
  });

/** @param {() => unknown} work */
async function time(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export default async function measure() {
  const { run } = await loadEngine();
  /** @param {number} seed */
  const round = async (seed) => [
    await time(() => run("rsa", { digits: DIGITS, seed: String(seed), message: "123456789" })),
    await time(() => forgePrime().then(forgePrime)),
  ];
  await round(0);
  let [ours, theirs] = [0, 0];
  for (let seed = 1; seed <= SEEDS; seed++) {
    const [own, other] = await round(seed);
    ours += own / SEEDS;
    theirs += other / SEEDS;
  }
  return [
    `Two ${DIGITS}-digit primes, the key, its tables and a round trip take ${ours.toFixed(0)} ms. ` +
      `Two ${BITS}-bit primes from node-forge take ${theirs.toFixed(0)} ms: ` +
      `${(theirs / ours).toFixed(1)} times as long (target: at least ${TARGET_RATIO}).`,
    `Means in Node over seeds 1 to ${SEEDS}, taking turns. node-forge draws its own random numbers, so its time varies.`,
  ];
}
