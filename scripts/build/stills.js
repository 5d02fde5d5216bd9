// A lab's figure as a still: in a page, where it follows the theme, and in the picture that chat apps show.

import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

import { Resvg, initWasm } from "@resvg/resvg-wasm";
import { encode } from "fast-png";

import { Markup, html } from "./words.js";

/** @import { Figure, Lab, Picture } from "./catalogue.js" */

export const PREVIEW = { width: 1200, height: 630 };
const MOST_PICTURES = 3;

/** @param {string} path */
const packaged = (path) => readFileSync(fileURLToPath(import.meta.resolve(path)));
await initWasm(packaged("@resvg/resvg-wasm/index_bg.wasm"));
const fontBuffers = ["Sans", "SansMono", "SansMono-Bold", "Serif-Bold"].map((face) => packaged(`dejavu-fonts-ttf/ttf/DejaVu${face}.ttf`));

/** The light theme's colours by name. Exported figures are drawn in them. */
const COLOURS = Object.fromEntries([...readFileSync("www/styles/tokens.css", "utf8").matchAll(/--([\w-]+): var\(--light, (#\w+)\)/g)].map(([, name, colour]) => [name, colour]));

/** @param {string} svg */
const themed = (svg) =>
  svg.replace(/ (fill|stroke)="(#\w+)"/g, (whole, property, colour) => {
    const name = Object.keys(COLOURS).find((name) => COLOURS[name] === (colour === "#fff" ? "#ffffff" : colour));
    return name ? ` ${property}="var(--${name})"` : whole;
  });

/** @param {Picture} picture */
const sizeOf = ({ width, pixels }) => ({ width, height: pixels.length / 4 / width });

/** @param {Picture} picture */
const inline = (picture) => `data:image/png;base64,${Buffer.from(encode({ ...sizeOf(picture), data: new Uint8Array(picture.pixels) })).toString("base64")}`;

/** @param {Figure} figure Pictures are set side by side. */
function asSvg(figure) {
  if ("svg" in figure) return figure.svg;
  const pictures = figure.pictures.slice(0, MOST_PICTURES);
  const [height, gap] = [200, 12];
  let left = 0;
  const images = pictures.map((picture) => {
    const width = Math.round((height * picture.width) / sizeOf(picture).height);
    left += width + gap;
    return html`<image x="${left - width - gap}" width="${width}" height="${height}" href="${inline(picture)}"/>`;
  });
  const label = pictures.map((picture) => picture.label).join(", ");
  return html`<svg xmlns="http://www.w3.org/2000/svg" width="${left - gap}" height="${height}" viewBox="0 0 ${left - gap} ${height}"><title>${label}</title>${images}</svg>`.text;
}

/** @param {Figure} figure */
export const still = (figure) => new Markup(themed(asSvg(figure)).replace("<svg ", '<svg role="img" '));

/**
 * @param {string} brand
 * @param {Pick<Lab, "heading" | "figure">} lab
 */
export function preview(brand, { heading, figure }) {
  const placed = asSvg(figure).replace(/ width="\d+" height="\d+"/, ' x="72" y="164" width="1056" height="402"');
  const size = Math.min(54, 1240 / heading.length);
  const card = html`<svg xmlns="http://www.w3.org/2000/svg" width="${PREVIEW.width}" height="${PREVIEW.height}">
    <rect width="100%" height="100%" fill="${COLOURS.paper}"/>
    <g font-family="DejaVu Serif" font-weight="bold" fill="${COLOURS.ink}">
      <text x="48" y="96" font-size="${size}">${heading}</text><text x="1152" y="92" font-size="30" text-anchor="end">${brand}</text>
    </g>
    <path transform="translate(936 62)" fill="${COLOURS.flip}" d="M6 0h14l13 13v14a6 6 0 0 1-6 6H6a6 6 0 0 1-6-6V6a6 6 0 0 1 6-6z"/>
    <rect x="48" y="140" width="1104" height="450" rx="20" fill="${COLOURS.card}" stroke="${COLOURS.line}" stroke-width="2"/>${new Markup(placed)}
  </svg>`;
  const font = { fontBuffers, defaultFontFamily: "DejaVu Sans", sansSerifFamily: "DejaVu Sans" };
  return Buffer.from(new Resvg(card.text, { font }).render().asPng());
}
