// The texts that the compressors are timed on.

import { existsSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const FILES = process.env.CODEWORD_FILES ?? fileURLToPath(new URL("../../../shared/files", import.meta.url));

/** Made-up words, a few common and most rare, as in a language. */
function generatedText() {
  let state = 1;
  const random = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  const letter = () => "etaoinshrdlcumwfgypbvkjxqz"[Math.floor(26 * random() ** 2)];
  const words = Array.from({ length: 5_000 }, () => Array.from({ length: 2 + 7 * random() }, letter).join(""));
  const word = () => words[Math.floor(words.length ** random()) - 1];
  return Buffer.from(Array.from({ length: 80_000 }, word).join(" "));
}

/** @returns {[string, Uint8Array][]} */
export function texts() {
  const folder = join(FILES, "text");
  if (!existsSync(folder)) return [["A generated text", generatedText()]];
  return readdirSync(folder).sort().map((name) => [name, readFileSync(join(folder, name))]);
}
