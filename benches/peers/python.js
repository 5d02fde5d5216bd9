// Runs one of the Python scripts beside this one, each of which times a peer and prints JSON.

import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/**
 * @param {string} script
 * @param {(string | number)[]} options
 */
export function python(script, options) {
  const runner = fileURLToPath(new URL("python.sh", import.meta.url));
  return JSON.parse(execFileSync(runner, [script, ...options.map(String)], { encoding: "utf8", maxBuffer: 2 ** 26, stdio: ["ignore", "pipe", "inherit"] }));
}
