// Runs one of the Python scripts beside this one, each of which times komm and prints JSON.

import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/**
 * @param {string} script
 * @param {(string | number)[]} options
 */
export function komm(script, options) {
  const runner = fileURLToPath(new URL("komm.sh", import.meta.url));
  return JSON.parse(execFileSync(runner, [script, ...options.map(String)], { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }));
}
