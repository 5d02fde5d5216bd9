// The promises that the JavaScript API makes whatever the lab.

import assert from "node:assert/strict";
import { test } from "node:test";

import { loadEngine } from "../../scripts/site.js";

const { run, labs } = await loadEngine();

const refusal = (field, message) => (thrown) => {
  assert.ok(thrown instanceof Error);
  assert.equal(thrown.field, field);
  assert.match(thrown.message, message);
  return true;
};

/** No `undefined`, `Map`, `BigInt` or class: only what a caller can read without ceremony. */
function assertPlain(value, path) {
  if (value === null || value instanceof Uint8Array || ["string", "number", "boolean"].includes(typeof value)) return;
  assert.ok(Array.isArray(value) || value?.constructor === Object, `${path} is not plain data`);
  for (const [key, item] of Object.entries(value)) assertPlain(item, `${path}.${key}`);
}

test("a result has strings for bits and fractions, and null for nothing", () => {
  const { codeword, error_position } = run("hamming", { message: "1011" });
  assert.deepEqual([codeword, error_position], ["0110011", null]);
  assert.equal(run("block", { code: "parity-5", message: "1001" }).rate, "4/5");
});

test("a parameter may be a Uint8Array", () => {
  const file = (text) => new TextEncoder().encode(text);
  assert.deepEqual(run("hamming", { message: file("1011\r\n") }), run("hamming", { message: "1011" }));
  assert.equal(run("channel", { text: file("až") }).output, "až");
});

test("bad input throws an Error with the field and the cause", () => {
  assert.throws(() => run("hamming", { message: "10x1" }), refusal("message", /x/));
  assert.throws(() => run("hamming", { message: "1011", flp: "1" }), refusal("flp", /flip/));
  assert.throws(() => run("humming", {}), refusal("lab", /hamming/));
});

test("a value that is neither text nor bytes is refused by name", () => {
  assert.throws(() => run("hamming", { message: {} }), refusal("message", /\w/));
});

test("the engine still works after a refusal", () => {
  assert.throws(() => run("channel", { text: "A", p: "2" }), refusal("p", /\w/));
  assert.equal(run("channel", { text: "A" }).output, "A");
});

test("labs() lists the labs in the order of the course, with their options and defaults", () => {
  const names = labs().map((lab) => lab.name);
  const landmarks = ["channel", "prefix", "huffman", "lzw", "hamming", "block", "checkdigit", "rsa", "sheet"];
  assert.deepEqual(names.filter((name) => landmarks.includes(name)), landmarks);
  assert.equal(new Set(names).size, names.length);
  const layout = labs()[names.indexOf("hamming")].parameters.find((parameter) => parameter.name === "layout");
  assert.equal(layout.default, "positional");
  assert.deepEqual(layout.options.toSorted(), ["circles", "cyclic", "mirrored", "positional"]);
});

for (const lab of labs()) {
  test(`${lab.name} describes itself`, () => {
    assertPlain(lab, lab.name);
    assert.ok(lab.title && lab.parameters.length > 0 && lab.examples.length > 0);
    for (const parameter of lab.parameters) {
      assert.deepEqual(Object.keys(parameter).sort(), ["default", "label", "name", "options"]);
      assert.ok(parameter.name && parameter.label);
    }
    for (const { name, link } of lab.examples) assert.ok(name && link.startsWith(`#/${lab.name}`), link);
  });

  test(`every example of ${lab.name} gives plain data`, () => {
    for (const { name, params } of lab.examples) assertPlain(run(lab.name, params), name);
  });

  test(`${lab.name} answers nonsense in any parameter with a result or a refusal, never a crash`, () => {
    const nonsense = ["", " ", "-1", "0", "1e999", "9".repeat(30), "<b>€😀", new Uint8Array([0xff, 0x00, 0xfe])];
    for (const { name } of lab.parameters) {
      for (const value of nonsense) {
        try {
          run(lab.name, { ...lab.examples[0].params, [name]: value });
        } catch (thrown) {
          assert.ok(thrown.field && thrown.message, `${name}=${value}: ${thrown}`);
        }
      }
    }
  });
}
