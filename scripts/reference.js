// Writes the labs' page of the manual and the TypeScript types of their parameters, from the built engine's registry.
// The results come from results.d.ts, which tests/results/typescript.rs writes. `make reference` runs both.

import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

import { loadEngine } from "./site.js";

/** @typedef {import("../src/bindings/npm/engine.js").Listing} Listing */

const SOURCE = "Made by scripts/reference.js from the registry: change the lab, not this file.";
const RESULTS = readFileSync(new URL("../src/bindings/npm/results.d.ts", import.meta.url), "utf8");

/** @param {string} text */
const code = (text) => `\`${text.replaceAll("|", "\\|")}\``;

/** @param {string[]} options */
const isCounting = (options) => options.length > 3 && options.every((option, index) => option === String(Number(options[0]) + index));

/** @param {string} name An interface in results.d.ts. */
function declaration(name) {
  const [, comment, body] = RESULTS.match(new RegExp(`(?:/\\*\\* (.*) \\*/\\n)?export interface ${name} \\{\\n([^]*?)\\n\\}`)) ?? [];
  return { comment, body };
}

/** @param {string} name */
function fieldTable(name) {
  const fields = [...declaration(name).body.matchAll(/\/\*\* (.*) \*\/\n +(\w+): (.*);/g)];
  const rows = fields.map(([, meaning, field, type]) => `| ${code(field)} | ${code(type)} | ${meaning} |`);
  return ["| Result field | Type | Meaning |", "| --- | --- | --- |", ...rows].join("\n");
}

/**
 * The interfaces that a lab's result is made of, the usual one first.
 * @param {string} lab
 */
function resultTypes(lab) {
  const lines = ["Results", "ResultsWith"].map((list) => declaration(list).body.match(new RegExp(`^  "?${lab}"?: .*`, "m")));
  return [...new Set(lines.join(" ").match(/\b(?!Partial)[A-Z]\w+/g))];
}

/**
 * @param {Listing["parameters"][number]} parameter
 * @param {Listing["examples"]} examples
 */
function parameterRow({ name, label, default: fallback, options }, examples) {
  const sample = examples.map(({ params }) => params[name]).find((value) => /^[^\p{C}`]{1,40}$/u.test(value ?? "") && value !== fallback);
  const values = !options ? (sample ? `such as ${code(sample)}` : "") : isCounting(options) ? `${options[0]} to ${options.at(-1)}` : options.map(code).join(", ");
  return `| ${code(name)} | ${label} | ${values} | ${fallback === null ? "*input*" : fallback && code(fallback)} |`;
}

/**
 * @param {Listing} lab
 * @param {number} index
 * @param {Listing[]} labs
 */
function section({ name, title, parameters, view, examples }, index, labs) {
  const results = resultTypes(name).map((type, place) => {
    const first = labs.slice(0, index).find((earlier) => resultTypes(earlier.name).includes(type));
    if (first) return `It gives the fields of [${code(first.name)}](#${first.name}).`;
    return place === 0 ? fieldTable(type) : `${declaration(type).comment}\n\n${fieldTable(type)}`;
  });
  const shortest = examples.map(({ link }) => link).find((link) => link.length < 100) ?? examples[0].link;
  return [
    `## ${name}`,
    `${title}: ${code(shortest)}`,
    ["| Parameter | In the form | Values | Default |", "| --- | --- | --- | --- |", ...parameters.map((parameter) => parameterRow(parameter, examples))].join("\n"),
    ...(view.length ? [`View: ${view.map(code).join(", ")}.`] : []),
    ...results,
  ].join("\n\n");
}

/** @param {Listing[]} labs */
const manual = (labs) => `<!-- ${SOURCE} -->

# The labs' parameters and results

${labs.map(({ name }) => `[${name}](#${name})`).join(" · ")}

The same parameters serve in a [link](links.md), in [JavaScript](javascript.md) and in [Rust](rust.md). An *input* has no default, and most labs
take one of several. [Conventions](conventions.md) says how values are read and what each option means. *View* lists the names, besides \`step\`,
that only choose what the page shows.

Positions count from 1. \`Bits\`, \`Fraction\` and \`Natural\` are strings, such as \`"0110"\`, \`"19/10"\` and \`"77"\`. A \`Size\` has \`payload_bits\` and
\`table_bits\`. A lab that is given an [\`answer\`](teaching.md#practice) adds \`mark\`:

${fieldTable("Mark")}

One that is given [\`moves\`](by-hand.md#moves) adds \`progress\`:

${fieldTable("Progress")}

${labs.map(section).join("\n\n")}
`;

/** @param {Listing["parameters"][number]} parameter */
function property({ name, label, default: fallback, options }) {
  const literals = options?.flatMap((option) => (/^\d+$/.test(option) ? [`"${option}"`, option] : [`"${option}"`]));
  return `    /** ${label}${fallback ? ` (default: ${fallback})` : ""} */\n    ${name}?: ${literals?.join(" | ") ?? "Value"};`;
}

/** @param {Listing[]} labs */
const types = (labs) => `// ${SOURCE}

/** Text as it would be typed, a whole number, or a file's bytes. */
export type Value = string | number | Uint8Array;

export interface LabParameters {
${labs.map(({ name, parameters }) => `  "${name}": {\n${parameters.map(property).join("\n")}\n  };`).join("\n")}
}
`;

/**
 * Each file's path from the repository's root, and what it should hold.
 * @param {Listing[]} labs
 */
export const reference = (labs) => ({ "docs/labs.md": manual(labs), "src/bindings/npm/parameters.d.ts": types(labs) });

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [path, text] of Object.entries(reference((await loadEngine()).labs()))) writeFileSync(path, text);
}
