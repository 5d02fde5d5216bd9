// Keeps a whole release, so that the site works with no network. Each release has a cache of its own.

// scripts/release.js fills this in: the engine's build, a hash of all files, and each file's own.
const RELEASE = { build: "", version: "", files: /** @type {Record<string, string>} */ ({}) };

const worker = /** @type {any} */ (self);
const HOME = new URL("./", location.href).href;
// Several copies of the site may share one host.
const PREFIX = `codeword ${HOME} `;
const CURRENT = `${PREFIX}${RELEASE.build} ${RELEASE.version}`;
// Pages that are still open may need the releases before this one.
const EARLIER_KEPT = 2;

/** Newest first. */
const releases = async () => (await caches.keys()).filter((name) => name.startsWith(PREFIX)).reverse();

/**
 * Fails unless the file is this release's, as it may not be while a host is being updated.
 * @param {string} file
 */
async function fetchChecked(file) {
  // Some hosts add to HTML, so the page is known by the program that it names.
  const isPage = file === "index.html";
  const response = await fetch(isPage ? HOME : file, { cache: "no-cache", integrity: isPage ? "" : RELEASE.files[file] });
  const body = await response.blob();
  const program = Object.keys(RELEASE.files).find((name) => name.startsWith("app"));
  const matches = !isPage || (await body.text()).includes(`${program}`);
  if (!response.ok || !matches) throw new Error(`${file} is not of this release`);
  return new Response(body, { headers: { "content-type": response.headers.get("content-type") ?? "" } });
}

async function install() {
  const files = Object.keys(RELEASE.files);
  const responses = await Promise.all(files.map(fetchChecked));
  const cache = await caches.open(CURRENT);
  await Promise.all(files.map((file, index) => cache.put(file, responses[index])));
  await worker.skipWaiting();
}

async function activate() {
  const earlier = (await releases()).filter((name) => name !== CURRENT);
  await Promise.all(earlier.slice(EARLIER_KEPT).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * A page asks for files with fixed names by its build. Every other name holds a hash, so any release's copy will do.
 * @param {Request} request
 */
async function answer(request) {
  const { origin, pathname, searchParams } = new URL(request.url);
  const file = origin + pathname === HOME ? `${HOME}index.html` : origin + pathname;
  const build = searchParams.get("build");
  for (const cacheName of [CURRENT, ...(await releases())]) {
    const suits = build === null || cacheName.startsWith(`${PREFIX}${build} `);
    const kept = suits && (await caches.match(file, { cacheName }));
    // A fresh response takes the request's address, from which a worker reads its build.
    if (kept) return new Response(kept.body, kept);
  }
  return fetch(request);
}

worker.addEventListener("install", (/** @type {any} */ event) => event.waitUntil(install()));
worker.addEventListener("activate", (/** @type {any} */ event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (/** @type {any} */ event) => {
  if (event.request.method === "GET" && event.request.url.startsWith(HOME)) event.respondWith(answer(event.request));
});
