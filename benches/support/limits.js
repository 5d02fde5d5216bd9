// The limits of docs/limits.md, each with a way to make an input of any size.

import { crc32, deflateSync } from "node:zlib";

import { stochastic, systematic } from "./source.js";

/** @import { Params } from "../../fuzz/engine.js" */

/**
 * @typedef {object} Limit
 * @property {string} lab
 * @property {string} what
 * @property {number} most The greatest size that is taken.
 * @property {(size: number) => Params} input
 * @property {string} says How the refusal names the limit.
 */

const MB = 2 ** 20;

/** @type {(count: number, item: (index: number) => unknown, joint?: string) => string} */
const list = (count, item, joint = " ") => Array.from({ length: count }, (_, index) => item(index)).join(joint);
/** @type {(number: number, width: number) => string} */
const binary = (number, width) => number.toString(2).padStart(width, "0");
/** @type {(pattern: string, length: number) => string} */
const filled = (pattern, length) => pattern.repeat(Math.ceil(length / pattern.length)).slice(0, length);
/** @type {(count: number) => string} Characters that all differ. */
const distinct = (count) => list(count, (index) => String.fromCodePoint(0x20000 + index), "");

/**
 * Bytes that do not repeat, which is the hardest case for a dictionary.
 * @param {number} length
 * @param {string} [alphabet]
 */
function noise(length, alphabet) {
  const bytes = Buffer.alloc(length);
  for (let index = 0, state = 1; index < length; index++) {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    bytes[index] = alphabet ? alphabet.charCodeAt((state >>> 16) % alphabet.length) : state >>> 24;
  }
  return bytes;
}

/**
 * An .alist with no structure to help elimination: 18 ones in each column, and nine checks for ten bits.
 * @param {number} n
 */
function sparse(n) {
  const [count, draws] = [Math.floor(0.9 * n), noise(36 * n)];
  const columns = Array.from({ length: n }, (_, bit) => [...new Set(Array.from({ length: 18 }, (_, one) => 1 + (draws.readUInt16LE(36 * bit + 2 * one) % count)))]);
  /** @type {number[][]} */
  const rows = Array.from({ length: count }, () => []);
  columns.forEach((checks, bit) => checks.forEach((check) => rows[check - 1].push(bit + 1)));
  const weights = [columns, rows].map((lists) => lists.map((ones) => ones.length));
  return [[n, count], weights.map((each) => Math.max(...each)), ...weights, ...columns, ...rows].map((line) => line.join(" ")).join("\n");
}

/** @param {number} length */
const prose = (length) => noise(length, "eeeettaaooiinnsshhrdlcumwfgypbvk      ").toString();

/**
 * A transparent PNG, 8,192 pixels wide.
 * @param {number} height
 */
function png(height) {
  /** @param {number} number */
  const word = (number) => Buffer.from(number.toString(16).padStart(8, "0"), "hex");
  /** @type {(name: string, body: Uint8Array) => Uint8Array[]} */
  const chunk = (name, body) => [word(body.length), Buffer.from(name), body, word(crc32(body, crc32(name)))];
  const header = Buffer.concat([word(8192), word(height), Buffer.of(8, 6, 0, 0, 0)]);
  // Past the limit, the header alone must be enough.
  const rows = deflateSync(Buffer.alloc(height > 8192 ? 0 : height * (1 + 4 * 8192)), { level: 1 });
  return Buffer.concat([Buffer.from("89504e470d0a1a0a", "hex"), ...chunk("IHDR", header), ...chunk("IDAT", rows), ...chunk("IEND", Buffer.of())]);
}

/**
 * Ten seconds of noise.
 * @param {number} rate
 */
function wave(rate) {
  /** @param {number[]} numbers */
  const words = (...numbers) => Buffer.from(Uint32Array.from(numbers).buffer);
  const format = words(16, 0x10001, rate, 2 * rate, 0x100002);
  return Buffer.concat([Buffer.from("RIFF"), words(36 + 20 * rate), Buffer.from("WAVEfmt "), format, Buffer.from("data"), words(20 * rate), noise(20 * rate)]);
}

/**
 * The lengths 1, 2, 3, ... of phrases, and a last one that brings their sum to `length`.
 * @param {number} length
 */
function growing(length) {
  const count = Math.floor((Math.sqrt(8 * length + 1) - 1) / 2);
  return [...Array.from({ length: count }, (_, index) => index + 1), length - (count * (count + 1)) / 2].filter(Boolean);
}

/** @type {(lab: string, what: string, most: number, input: Limit["input"], says?: string) => Limit} */
const limit = (lab, what, most, input, says = most.toLocaleString("en")) => ({ lab, what, most, input, says });

export const LIMITS = [
  limit("crc", "bytes of a file", 64 * MB, (size) => ({ data: noise(size) }), "64 MB"),
  limit("huffman", "bytes of a file", 64 * MB, (size) => ({ data: noise(size) }), "64 MB"),
  limit("huffman", "bytes of a text", 64 * MB, (size) => ({ text: prose(size) }), "64 MB"),
  limit("words", "bytes of a text", 64 * MB, (size) => ({ text: prose(size) }), "64 MB"),
  limit("lz78", "bytes of a file", 64 * MB, (size) => ({ data: noise(size) }), "64 MB"),
  limit("lzw", "bytes of a file", 64 * MB, (size) => ({ dialect: "compress", data: noise(size) }), "64 MB"),
  limit("arithmetic", "bytes of a file", 64 * MB, (size) => ({ data: noise(size), model: "adaptive" }), "64 MB"),
  limit("arithmetic", "symbols of a message", 20_000, (size) => ({ source: "7 24 32", message: noise(size, "ABC").toString() })),
  limit("arithmetic", "symbols decoded", 20_000, (size) => ({ source: "7 24 32", number: "5/7", count: `${size}` })),
  limit("arithmetic", "different symbols", 4_096, (size) => ({ text: distinct(size), model: "adaptive" })),
  limit("adaptive-huffman", "bytes of a text", 64 * MB, (size) => ({ text: prose(size) }), "64 MB"),
  limit("adaptive-huffman", "letters", 4_096, (size) => ({ text: distinct(4_096), alphabet: distinct(size) })),
  limit("lz77", "bytes of a text", 64 * MB, (size) => ({ text: prose(size) }), "64 MB"),
  limit("lz77", "characters of a window", 65_536, (size) => ({ text: noise(MB, "ab").toString(), window: `${size}` })),
  limit("lz77", "characters copied", 16_000_000, (size) => ({ tokens: `(0,0,a)(1,${size},)` })),
  limit("deflate", "bytes of a file", 64 * MB, (size) => ({ data: noise(size) }), "64 MB"),
  limit("deflate", "bytes unpacked", 256 * MB, (size) => ({ mode: "decode", data: deflateSync(Buffer.alloc(size)) }), "256 MB"),
  limit("compare", "bytes of a file", 64 * MB, (size) => ({ data: noise(size) }), "64 MB"),
  limit("channel", "digits of a number", 1_000, (size) => ({ text: "A", p: `.${"1".repeat(size)}` })),
  limit("channel", "exponent of a number", 1_000, (size) => ({ text: "A", p: `1e-${size}` })),
  limit("channel", "bytes that fill the wire", 50_000_000, (size) => ({ data: noise(size), code: "repetition-5", p: "0.01" }), "2,000,000,000"),
  limit("channel", "listed positions", 1_000_000, (size) => ({ data: noise(200_000), flip: list(size, (index) => 2 * index + 1) })),
  limit("channel", "further copies", 10, (size) => ({ text: prose(1000), code: "parity-8", p: "0.3", resend: `${size}` })),
  limit("channel", "points of a scratch", 5_000, (size) => ({ picture: "planet", scratch: list(size, (index) => (index % 2 ? "1,1" : "500,500"), "-") })),
  limit("classic", "characters", 100_000, (size) => ({ code: "morse", text: prose(size) })),
  limit("prefix", "words", 65_536, (size) => ({ code: list(size, (index) => binary(index, 17)) })),
  limit("prefix", "digits in all", 2_000_000, (size) => ({ code: noise(size, "01").toString().replace(/.{1000}/g, "$& ") })),
  limit("prefix", "digits of a word", 1_000, (size) => ({ code: `0 01 ${filled("011", size)}` })),
  limit("prefix", "characters of a name", 64, (size) => ({ code: `${"a".repeat(size)}=0, b=1` })),
  limit("prefix", "characters of a message", 100_000, (size) => ({ code: "0 10 11", message: filled("ABC", size) })),
  limit("prefix", "digits received", 100_000, (size) => ({ code: "0 1 00 01", received: noise(size, "01").toString() })),
  limit("kraft", "words", 65_536, (size) => ({ lengths: list(size, () => 17) })),
  limit("kraft", "one length", 10_000, (size) => ({ lengths: `1 ${size}` })),
  limit("kraft", "digits in all", 2_000_000, (size) => ({ lengths: list(Math.ceil(size / 10_000), (index) => Math.min(10_000, size - 10_000 * index)) })),
  ...["shannon", "fano", "huffman"].map((lab) => limit(lab, "symbols", 65_536, (size) => ({ source: list(size, (index) => 1 + (index % 977)) }))),
  limit("huffman", "different characters", 65_536, (size) => ({ text: distinct(size) })),
  limit("huffman", "bytes of a source", 8 * MB, (size) => ({ source: filled("\n", size - 3) + "1 2" }), "8 MB"),
  limit("huffman", "columns of a table", 64, (size) => ({ source: list(70, (row) => `s${row};${row + 5}${";note".repeat(size - 2)}`, "\n") })),
  limit("huffman", "cells of a table", 1_048_576, (size) => ({ source: list(Math.ceil(size / 32), (row) => `s${row};7${";x".repeat(30)}`, "\n") })),
  limit("shannon", "bits of a denominator", 8_192, (size) => ({ source: `${(2n ** BigInt(size - 1)) / 10n ** 1500n + 1n}e1000 1e-500`, normalise: "1" }), "2,457"),
  limit("huffman", "characters of a name", 200, (size) => ({ source: `a 1\n${"a".repeat(size)} 2`, message: "a".repeat(100_000) })),
  limit("huffman", "bytes in the blocks' names", 16 * MB, (size) => ({ source: `${"a".repeat(Math.ceil(size / 2 ** 19) - 1)} 1\nb 2`, order: "16" }), "16 MB"),
  limit("fano", "symbols that never occur", 3_998, (size) => ({ source: `1${" 0".repeat(size)}`, split: "early" }), "8,000,000"),
  limit("huffman", "order", 16, (size) => ({ source: "0.9 0.1", order: `${size}` })),
  limit("huffman", "radix", 10, (size) => ({ source: "0.9 0.1", order: "8", radix: `${size}` })),
  limit("huffman", "characters of a message", 1_000_000, (size) => ({ source: "1 1", message: filled("AB", size) })),
  limit("huffman", "digits received", 1_000_000, (size) => ({ source: "1 1 2", received: filled("011", size) })),
  limit("lz78", "entries", 2_097_152, (size) => ({ data: noise(4 * size), limit: `${size}` })),
  limit("lz78", "bytes decoded", 256 * MB, (size) => ({ pairs: growing(size).map((length) => `(${length - 1},a)`).join("") }), "256 MB"),
  limit("lzw", "characters of a plain alphabet", 65_535, (size) => ({ dialect: "plain", text: distinct(size) })),
  limit("lzw", "characters of a plain text", 4_000_000, (size) => ({ dialect: "plain", text: prose(size) })),
  limit("lzw", "plain codes", 4_000_000, (size) => ({ dialect: "plain", alphabet: "ab", mode: "decode", codes: "1 ".repeat(size) })),
  limit("lzw", "bytes decoded", 256 * MB, (size) => ({ mode: "decode", width: "16", codes: `128 ${growing(size).map((length) => (length > 1 ? 128 + length : 97)).join(" ")} 129` }), "256 MB"),
  limit("predict", "rows of a picture 8,192 wide", 8_192, (size) => ({ data: png(size) }), "67,108,864"),
  limit("predict", "samples", 1_048_576, (size) => ({ samples: noise(size).join(" ") })),
  limit("quantise", "samples", 1_048_576, (size) => ({ samples: noise(size).join(" ") })),
  limit("quantise", "rows for JPEG", 1_024, (size) => ({ method: "jpeg", samples: `${noise(Math.min(size, 2048 - size)).join(" ")};`.repeat(size) })),
  limit("quantise", "samples a second", 192_000, (size) => ({ data: wave(size), split: "bands" })),
  limit("prufer", "vertices", 100_000, (size) => ({ vertices: `${size}` })),
  limit("prufer", "vertices of a typed path", 100_000, (size) => ({ edges: list(size, (index) => index + 1, "-") })),
  limit("prufer", "vertices of a typed star", 100_000, (size) => ({ sequence: list(size - 2, () => 1) })),
  limit("entropy", "symbols", 65_536, (size) => ({ source: list(size, (index) => index + 1), against: list(size, (index) => size - index) })),
  limit("joint", "rows and columns", 128, (size) => ({ matrix: stochastic(size) })),
  limit("joint", "bytes of a matrix", MB, (size) => ({ table: "1 2".padEnd(size) }), "1 MB"),
  limit("capacity", "rows and columns", 128, (size) => ({ matrix: stochastic(size), then: stochastic(size) })),
  limit("markov", "states", 128, (size) => ({ matrix: stochastic(size) })),
  limit("markov", "steps", 1_000, (size) => ({ matrix: "0.9 0.1 0; 0.3 0.3 0.4; 0.5 0 0.5", start: "A", time: `${size}` })),
  limit("markov", "different characters", 128, (size) => ({ text: filled(distinct(size), 2 * size) + noise(MB, "abc").toString().replace(/./g, (_, at) => String.fromCodePoint(0x20000 + ((at * at) % 127))), ends: "open" })),
  limit("hamming", "bits", 247, (size) => ({ message: filled("10", size), extended: "1", flip: "9" })),
  limit("block", "rows", 20, (size) => ({ generator: list(size, (row) => binary(2 ** row, size) + binary(row * 2654435761, 235)), flip: "1-9" })),
  limit("block", "listed codewords", 32_768, (size) => ({ codewords: list(size, (index) => binary((index + 1) ** 2, 31)) })),
  limit("rates", "blocks", 1e12, (size) => ({ code: "hamming-7", blocks: `${size}` })),
  limit("rates", "codes compared", 4, (size) => ({ code: "rs-255-223", compare: list(size, (index) => `rs-255-${index + 1}`) })),
  limit("checkdigit", "Luhn digits", 100, (size) => ({ scheme: "luhn", number: filled("1234567", size) })),
  limit("crc", "bits by hand", 192, (size) => ({ message: filled("110", size), polynomial: "x^64+x+1" })),
  limit("crc", "degree", 64, (size) => ({ message: "1101", polynomial: `x^${size}+x+1` })),
  limit("reed-solomon", "bytes of a block", 255, (size) => ({ text: prose(size - 32), checks: "32", spoil: "1-16" })),
  limit("reed-solomon", "checks", 254, (size) => ({ text: "A", checks: `${size}`, spoil: `1-${size >> 1}` })),
  limit("reed-solomon", "millimetres of a hole", 40, (size) => ({ hole: "255,235", diameter: `${size}` })),
  limit("linear", "columns", 1_024, (size) => ({ generator: noise(512 * size, "012").toString().replace(new RegExp(`.{${size}}`, "g"), "$&\n"), q: "3", flip: "9" }), "1024"),
  limit("linear", "elements of the field", 256, (size) => ({ generator: systematic(3, 12, 99).map((row) => row.join(" ")).join("\n"), q: `${size}`, flip: "1" })),
  limit("bounds", "symbols", 1_024, (size) => ({ n: `${size}`, d: "500", k: "300", q: "256" })),
  limit("field", "operations", 100, (size) => ({ q: "256", expression: list(size + 1, () => "x", " / ") })),
  limit("cyclic", "symbols", 1_023, (size) => ({ n: `${size}`, t: "200", flip: "1-200", method: "peterson" })),
  limit("lfsr", "cells", 64, (size) => ({ polynomial: `x^${size}+x^4+x^3+x+1`, state: filled("10", size) })),
  limit("lfsr", "symbols to attack", 4_096, (size) => ({ sequence: noise(size, "01").toString() })),
  limit("convolutional", "bits of a message", 2_048, (size) => ({ generators: "561,753,711,557,663,435,657,671", message: noise(size, "01").toString(), flip: "1-99" })),
  limit("convolutional", "steps of soft values", 2_048, (size) => ({ generators: "561,753", tail: "0", soft: list(2 * size, (index) => Math.sin(index).toFixed(12)) })),
  limit("ldpc", "bits of an .alist", 10_000, (size) => ({ checks: sparse(size), p: "0.2", iterations: "500" })),
  limit("rates", "bits of an .alist", 10_000, (size) => ({ checks: sparse(size), p: "0.2", blocks: "16" })),
  limit("modular", "bits of a modulus", 4_096, (size) => ({ expression: `3^${2n ** 4_000n}`, modulus: `${2n ** BigInt(size) - 5n}` })),
  limit("modular", "bits to factor", 80, (size) => ({ number: `${(2n ** 40n - 87n) * (2n ** BigInt(size - 40) - 167n)}` })),
  limit("modular", "bits of a logarithm's modulus", 40, (size) => ({ base: "13", target: "5", modulus: `${2n ** BigInt(size) - 87n}` })),
  limit("modular", "congruences", 32, (size) => ({ congruences: list(size, (index) => `1 mod ${index + 2}`, ", ") })),
  limit("caesar", "bytes of a text", 4 * MB, (size) => ({ text: prose(size), mode: "break" }), "4 MB"),
  limit("caesar", "letters", 100, (size) => ({ text: distinct(9), alphabet: distinct(size) })),
  limit("vigenere", "bytes of a text", 4 * MB, (size) => ({ text: prose(size), mode: "break" }), "4 MB"),
  limit("vigenere", "bytes of a key", 4 * MB, (size) => ({ text: prose(1000), key: filled("key", size) }), "4 MB"),
  limit("vigenere", "period", 60, (size) => ({ text: prose(6000), mode: "break", period: `${size}` })),
  limit("rsa", "bits of a modulus to break", 4_096, (size) => ({ mode: "break", n: `${2n ** BigInt(size) - 5n}`, e: "65537", ciphertext: "12345" })),
  limit("rsa", "digits of a prime", 616, (size) => ({ digits: `${size}`, message: "42" })),
  limit("rsa", "bytes of a text", 65_536, (size) => ({ digits: "200", message: prose(size) })),
  limit("diffie-hellman", "bits of a secret", 4_096, (size) => ({ p: `${2n ** 3217n - 1n}`, g: "5", a: `${2n ** BigInt(size) - 1n}`, b: "7" })),
  limit("enigma", "bytes", 1_000_000, (size) => ({ text: prose(size) })),
  limit("sheet", "problems a variant", 30, (size) => ({ topics: "huffman,rsa,lzw", count: `${size}`, difficulty: "hard" })),
  limit("sheet", "variants", 100, (size) => ({ topics: "huffman,rsa,lzw", count: "6", variants: `${size}` })),
  limit("sheet", "first variant", 500, (size) => ({ topics: "huffman,rsa,lzw", count: "30", variant: `${size}` })),
  limit("caesar", "bytes to mark", 100_000, (size) => ({ text: prose(size), answer: prose(size) })),
];
