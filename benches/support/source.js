/**
 * Counts from 1 to 1,000 in no order, so that a large source is full of ties.
 * @param {number} symbols
 */
export const counts = (symbols) => Array.from({ length: symbols }, (_, index) => 1 + ((index * 7919) % 1000)).join(" ");

/**
 * Whole weights from 1 to 99 in a square, the same on every run.
 * @param {number} size
 */
export function weights(size) {
  let state = 1;
  const next = () => 1 + (((state = (Math.imul(state, 1664525) + 1013904223) | 0) >>> 16) % 99);
  return Array.from({ length: size }, () => Array.from({ length: size }, next));
}

/**
 * Those weights as fractions, each over its row's sum.
 * @param {number} size
 */
export function stochastic(size) {
  const rows = weights(size).map((row) => row.map((weight) => `${weight}/${row.reduce((sum, other) => sum + other)}`));
  return rows.map((row) => row.join(" ")).join("\n");
}

/**
 * A generator matrix that begins with the identity, and is the same on every run.
 * @param {number} rows
 * @param {number} columns
 * @param {number} [q]
 */
export const systematic = (rows, columns, q = 2) =>
  weights(columns).slice(0, rows).map((row, index) => row.map((weight, column) => (column < rows ? Number(column === index) : weight % q)));
