// Timing that other programs on the machine disturb as little as may be.

export const ROUNDS = 9;
/** Milliseconds of calls before the clock starts, in which the optimising compiler takes over. */
const WARM_UP = 150;
/** A quick call is repeated to fill this many milliseconds, since the clock may be coarse. */
const SHORTEST_SAMPLE = 15;

export const METHOD = `the least processor time of ${ROUNDS} rounds, in which the contenders take turns`;

function now() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/**
 * The mean time of the calls that fill `duration`.
 * @param {() => unknown} work
 * @param {number} duration
 */
function sample(work, duration) {
  const start = now();
  for (let calls = 1; ; calls++) {
    work();
    const elapsed = now() - start;
    if (elapsed >= duration) return elapsed / calls;
  }
}

/**
 * The milliseconds of processor time that each call takes at best. Taking turns spreads a busy spell over them all.
 * @param {(() => unknown)[]} works
 */
export function bestTimes(works) {
  for (const work of works) sample(work, WARM_UP);
  const rounds = Array.from({ length: ROUNDS }, () => works.map((work) => sample(work, SHORTEST_SAMPLE)));
  return works.map((_, index) => Math.min(...rounds.map((times) => times[index])));
}
