// The worked examples that tests/results/examples.rs runs natively (see there for their format), through the
// wasm build. Since both pass the same files, the two builds agree, noise included.

import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync, readdirSync } from "node:fs";
import { describe, test } from "node:test";

import { loadEngine } from "../../scripts/site.js";

const { run } = await loadEngine();
const folder = new URL("../examples/", import.meta.url);

function bytes(value) {
  assert.ok(value instanceof Uint8Array, "bytes come as a Uint8Array");
  return Buffer.from(value);
}

const MATCHERS = {
  hex: (actual, hex) => bytes(actual).toString("hex") === hex,
  sha256: (actual, digest) => createHash("sha256").update(typeof actual === "string" ? actual : bytes(actual)).digest("hex") === digest,
  between: (actual, [low, high]) => typeof actual === "number" && low <= actual && actual <= high,
  length: (actual, length) =>
    length.between ? MATCHERS.between(actual?.length, length.between) : actual?.length === length,
  contains: (actual, part) => typeof actual === "string" && actual.includes(part),
};

function compare(path, actual, expected) {
  const complaint = `${path} is ${JSON.stringify(actual)?.slice(0, 120)}, not ${JSON.stringify(expected)}`;
  if (typeof expected === "number") {
    assert.ok(typeof actual === "number" && Math.abs(actual - expected) <= 1e-9 * Math.abs(expected) + 1e-15, complaint);
  } else if (expected === null || typeof expected !== "object") {
    assert.equal(actual, expected, complaint);
  } else {
    if (Array.isArray(expected)) assert.equal(actual?.length, expected.length, complaint);
    for (const [key, value] of Object.entries(expected)) {
      // A problem may have a parameter named `hex`.
      if (Object.hasOwn(MATCHERS, key) && actual?.hex === undefined) assert.ok(MATCHERS[key](actual, value), complaint);
      else compare(`${path}.${key}`, actual?.[key], value);
    }
  }
}

function check({ lab, params, expect, error, says = "" }) {
  const argument = (value) => (typeof value === "string" ? value : Uint8Array.from(Buffer.from(value.hex, "hex")));
  const call = () => run(lab, Object.fromEntries(Object.entries(params).map(([name, value]) => [name, argument(value)])));
  if (error) assert.throws(call, { field: new RegExp(`^(${[error].flat().join("|")})$`), message: new RegExp(says, "i") });
  else compare("result", call(), expect);
}

for (const file of readdirSync(folder).filter((name) => name.endsWith(".json"))) {
  describe(file, () => {
    for (const example of JSON.parse(readFileSync(new URL(file, folder), "utf8"))) {
      test(`${example.lab}: ${example.name}`, () => check(example));
    }
  });
}
