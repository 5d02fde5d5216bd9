// The words of what is shown before the program has loaded, or without it.

import { readFileSync } from "node:fs";

import { FluentBundle, FluentResource } from "@fluent/bundle";

/** @typedef {(id: string, values?: Record<string, string | number>) => string} Say An attribute is named as `message.attribute`. */

/** @returns {Say} */
export function readWords() {
  const bundle = new FluentBundle("en-GB", { useIsolating: false });
  bundle.addResource(new FluentResource(readFileSync("www/text/en.ftl", "utf8")));
  return (id, values) => {
    const [name, attribute] = id.split(".");
    const message = bundle.getMessage(name);
    const pattern = attribute ? message?.attributes[attribute] : message?.value;
    if (!pattern) throw new Error(`www/text/en.ftl has no message “${id}”.`);
    return bundle.formatPattern(pattern, values);
  };
}

/** What is HTML already. */
export class Markup {
  /** @param {string} text */
  constructor(text) {
    this.text = text;
  }
}

/** @type {(part: unknown) => string} */
export const written = (part) =>
  part instanceof Markup ? part.text : Array.isArray(part) ? part.map(written).join("") : String(part ?? "").replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** @type {(pieces: TemplateStringsArray, ...parts: unknown[]) => Markup} Whatever is put in stays text, unless it is markup. */
export const html = (pieces, ...parts) => new Markup(pieces.reduce((all, piece, index) => all + written(parts[index - 1]) + piece));
