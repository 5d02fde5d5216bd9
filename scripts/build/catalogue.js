// Asks the labs to describe themselves. The other side is src/modules/catalogue.rs.

import { instantiate } from "../../www/module.js";
import { modules } from "./programs.js";

/**
 * @typedef {{ label: string, width: number, pixels: number[] }} Picture Red, green, blue and opacity, row by row.
 * @typedef {{ label: string, svg: string } | { pictures: Picture[] }} Figure
 */

/**
 * @typedef {object} Lab
 * @property {string} name
 * @property {string} title
 * @property {string | null} chapter
 * @property {string} heading
 * @property {string} summary
 * @property {{ name: string, link: string }[]} examples
 * @property {{ heading: string, html: string }[]} about
 * @property {Figure} figure
 * @property {boolean} practised Whether it sets problems.
 */

/**
 * @param {string} built The folder that `cargo` gave.
 * @returns {Promise<Lab[]>} In the order of the menu.
 */
export async function readCatalogue(built) {
  const [program] = Object.values(await modules(built, ["catalogue"]));
  const instance = await instantiate(await WebAssembly.compile(new Uint8Array(program)));
  /** @type {Lab[]} */
  const labs = JSON.parse(new TextDecoder().decode(instance.serve(new Uint8Array())));
  const bare = labs.find((lab) => !lab.figure);
  if (bare) throw new Error(`No example of ${bare.name} has a figure for its card.`);
  return labs;
}
