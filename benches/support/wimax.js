// The checks of the WiMAX (576,288) code, from the rate 1/2 model matrix of IEEE 802.16e.

/** Each row's blocks of the message, as column:shift for blocks of 96. The checks' blocks are a staircase. */
const MODEL = [
  "1:94 2:73 8:55 9:83 12:7",
  "1:27 5:22 6:79 7:9 11:12",
  "3:24 4:22 5:81 7:33 11:0",
  "0:61 2:47 8:65 9:25",
  "2:39 6:84 9:41 10:72",
  "4:46 5:40 7:82 11:79 12:0",
  "2:95 3:53 9:14 10:18",
  "1:11 2:73 6:2 9:47",
  "0:12 4:83 5:24 7:43 11:51",
  "5:94 7:59 10:70 11:72",
  "2:7 3:65 8:39 9:49",
  "0:43 5:66 7:41 11:26 12:7",
];
const BLOCK = 24;

export const LENGTH = 24 * BLOCK;

/** Each check's bits, from 0. */
export const CHECKS = MODEL.flatMap((written, row) => {
  const stairs = [12 + row, 13 + row].filter((column) => column > 12 && column < 24).map((column) => [column, 0]);
  const blocks = [...written.split(" ").map((block) => block.split(":").map(Number)), ...stairs];
  return Array.from({ length: BLOCK }, (_, check) => blocks.map(([column, shift]) => BLOCK * column + ((check + BLOCK - Math.floor((shift * BLOCK) / 96)) % BLOCK)));
});

/** In the form of `rates`' parameter `checks`. */
export function alist() {
  const columns = Array.from({ length: LENGTH }, (_, bit) => CHECKS.flatMap((bits, check) => (bits.includes(bit) ? [check] : [])));
  const weights = [columns, CHECKS].map((lists) => lists.map((list) => list.length));
  const lists = [...columns, ...CHECKS].map((list) => list.map((index) => index + 1));
  return [[LENGTH, CHECKS.length], weights.map((each) => Math.max(...each)), ...weights, ...lists].map((line) => line.join(" ")).join("\n");
}
