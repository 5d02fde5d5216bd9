// The pages that need no script, for search engines, chat apps and readers: one for each lab, and the overview.

import { PREVIEW, preview, still } from "./stills.js";
import { Markup, html } from "./words.js";

/** @import { Lab } from "./catalogue.js" */
/** @import { Say } from "./words.js" */

/**
 * @typedef {object} Setting
 * @property {Lab[]} labs
 * @property {Say} say
 * @property {(file: string) => string} named A file's name with its hash.
 * @property {string} [address] Where the site will be, with a closing slash.
 */

/** @typedef {{ path: string, title: string, description: string, pictured: Lab }} Description */

export const OVERVIEW = "labs/index.html";
const PLAYGROUND = "../index.html";

/**
 * What a page's head says of it.
 * @param {Setting} setting
 * @param {Description} description
 */
export function head({ say, address }, { path, title, description, pictured }) {
  const picture = `${address ?? (path ? "../" : "")}labs/${pictured.name}.png`;
  const properties = { type: "website", site_name: say("brand"), title, description, image: picture, "image:width": PREVIEW.width, "image:height": PREVIEW.height, "image:alt": pictured.heading };
  return html`<title>${title}</title>
    <meta name="description" content="${description}" />
    ${Object.entries(properties).map(([name, content]) => html`<meta property="og:${name}" content="${content}" />`)}
    <meta name="twitter:card" content="summary_large_image" />
    ${address && path && html`<link rel="canonical" href="${address}${path}" /><meta property="og:url" content="${address}${path}" />`}`;
}

/** @type {(setting: Setting, description: Description, content: Markup) => string} */
function page(setting, description, content) {
  const { say, named } = setting;
  return html`<!doctype html>
<html lang="en-GB">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    ${head(setting, description)}
    <link rel="icon" type="image/svg+xml" href="../${named("icon.svg")}" />
    <link rel="stylesheet" href="../${named("reading.css")}" />
    <script src="../${named("boot.js")}"></script>
  </head>
  <body>
    <header><a class="brand" href="${PLAYGROUND}">${say("brand")}</a><a href="index.html">${say("overview-title")}</a></header>
    <main>${content}</main>
    <footer>${say("footer")} <a href="../licences.txt">${say("licences")}</a></footer>
  </body>
</html>
`.text;
}

/** @type {(setting: Setting, lab: Lab, index: number) => string} */
function labPage(setting, lab, index) {
  const { labs, say } = setting;
  /** @type {(relation: string, words: string, other?: Lab) => Markup | undefined} */
  const neighbour = (relation, words, other) => other && html`<a rel="${relation}" href="${other.name}.html">${words}: ${other.title}</a>`;
  const content = html`
      <p class="chapter">${lab.chapter ?? say("start-here")}</p>
      <h1>${lab.heading}</h1>
      <p class="summary">${lab.summary}</p>
      <div class="opening">
        <a class="still" href="${PLAYGROUND}#/${lab.name}">${still(lab.figure)}</a>
        <div>
          <a class="open" href="${PLAYGROUND}#/${lab.name}">${say("open-lab")}</a>
          <h2>${say("examples")}</h2>
          <ul class="examples">${lab.examples.map(({ name, link }) => html`<li><a href="${PLAYGROUND}${link}">${name}</a></li>`)}</ul>
        </div>
      </div>
      <section class="about">
        <h2>${say("how-it-works")}</h2>
        <div>${lab.about.map((section) => html`<section><h3>${section.heading}</h3>${new Markup(section.html)}</section>`)}</div>
      </section>
      <p class="onward">${neighbour("prev", say("previous"), labs[index - 1])}${neighbour("next", say("next"), labs[index + 1])}</p>`;
  return page(setting, { path: `labs/${lab.name}.html`, title: say("tab-title", { lab: lab.heading }), description: lab.summary, pictured: lab }, content);
}

/** @param {Setting} setting */
function overview(setting) {
  const { labs, say } = setting;
  /** @param {Lab} lab */
  const chapterOf = (lab) => lab.chapter ?? say("start-here");
  const chapters = [...new Set(labs.map(chapterOf))];
  /** @param {Lab} lab */
  const card = (lab) => html`
          <li>
            <div class="still" aria-hidden="true">${still(lab.figure)}</div>
            <h3><a href="${PLAYGROUND}#/${lab.name}">${lab.title}</a></h3>
            <p>${lab.summary}</p>
            <a href="${lab.name}.html" aria-label="${say("about-lab", { lab: lab.title })}">${say("how-it-works")}</a>
          </li>`;
  const description = say("overview-description", { count: labs.length });
  const content = html`
      <h1>${say("overview-heading")}</h1>
      <p class="summary">${description}</p>
      <nav class="examples" aria-label="${say("chapters")}">${chapters.map((chapter, index) => html`<a href="#chapter-${index}">${chapter}</a>`)}</nav>
      ${chapters.map((chapter, index) => html`<section id="chapter-${index}"><h2>${chapter}</h2><ul class="labs">${labs.filter((lab) => chapterOf(lab) === chapter).map(card)}</ul></section>`)}`;
  return page(setting, { path: OVERVIEW, title: say("tab-title", { lab: say("overview-title") }), description, pictured: labs[0] }, content);
}

/** @type {(address: string, paths: string[]) => string} */
const sitemap = (address, paths) =>
  html`<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
${["", ...paths].map((path) => html`  <url><loc>${address}${path}</loc></url>\n`)}</urlset>
`.text;

/** @type {(setting: Setting) => Record<string, string>} By their paths. */
export function readingPages(setting) {
  const pages = { [OVERVIEW]: overview(setting), ...Object.fromEntries(setting.labs.map((lab, index) => [`labs/${lab.name}.html`, labPage(setting, lab, index)])) };
  return setting.address ? { ...pages, "sitemap.xml": sitemap(setting.address, Object.keys(pages)) } : pages;
}

/** @type {(setting: Setting) => Record<string, Buffer>} */
export const previews = ({ labs, say }) => Object.fromEntries(labs.map((lab) => [`labs/${lab.name}.png`, preview(say("brand"), lab)]));
