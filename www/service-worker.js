// Keeps what a release needs to work with no network. Each release has a cache of its own.
//
// Only a file that is known by its digest is served without asking the host. So the page itself is always the
// host's latest, and no copy that failed to renew can hold a visitor to an old release.

// The build fills this in: a hash of all files, each needed file's own, those of each form of the page, and what is kept if it can be had.
const RELEASE = { version: "", files: /** @type {Record<string, string>} */ ({}), pages: /** @type {Record<string, string[]>} */ ({}), extras: /** @type {string[]} */ ([]) };

const worker = /** @type {any} */ (self);
const HOME = new URL("./", location.href).href;
// Several copies of the site may share one host.
const PREFIX = `codeword ${HOME} `;
const CURRENT = `${PREFIX}${RELEASE.version}`;
// The form of the page that the visitor already has.
const PAGE = RELEASE.pages[new URL(location.href).searchParams.get("page") ?? "home"] ?? RELEASE.pages.bare;
// Pages that are still open may need the releases before this one.
const EARLIER_KEPT = 2;
/** The header that marks a copy which is only for when the host does not answer. */
const SPARE = "codeword-spare";
/** How long the host is waited for when there is such a copy. */
const PATIENCE_MS = 2500;

/** Newest first. */
const releases = async () => (await caches.keys()).filter((name) => name.startsWith(PREFIX)).reverse();

/** @param {string} file */
const isHashed = (file) => /-[0-9a-f]{16}\./.test(file);

/**
 * A copy to keep, with the host's headers, but for those that describe how it travelled.
 * @param {ArrayBuffer} body
 * @param {Response} response
 * @param {boolean} isSpare
 */
function copyOf(body, response, isSpare) {
  const headers = new Headers(response.headers);
  for (const name of ["content-encoding", "content-length", "transfer-encoding", "vary"]) headers.delete(name);
  if (isSpare) headers.set(SPARE, "1");
  return new Response(body, { headers });
}

/**
 * @param {string} address
 * @param {RequestCache} cache
 */
async function download(address, cache) {
  const response = await fetch(address, { cache });
  if (!response.ok) throw new Error(`${address}: ${response.status}`);
  return { response, body: await response.arrayBuffer() };
}

/**
 * Hosts add to HTML, so the page is known by the script that it names.
 * @param {string} address
 * @param {RequestCache} cache
 */
async function fetchPage(address, cache) {
  const { response, body } = await download(address, cache);
  const script = Object.keys(RELEASE.files).find((name) => name.startsWith("starting-"));
  if (!new TextDecoder().decode(body).includes(`${script}`)) throw new Error(`${address} is not of this release`);
  return copyOf(body, response, true);
}

/** Some hosts serve it only by its name, and some only by its folder's. */
const obtainPage = () => fetchPage("index.html", "no-cache").catch(() => fetchPage(HOME, "no-cache"));

/**
 * Fails if the file is missing or cut short, as it may be while a host is being updated.
 * @param {string} file What the page has fetched, or an earlier release has kept, is not fetched again.
 */
async function obtain(file) {
  const kept = await caches.match(file);
  if (kept && !kept.headers.has(SPARE)) return kept;
  /** @param {ArrayBuffer} body */
  const isExact = async (body) => btoa(String.fromCharCode(...new Uint8Array(await crypto.subtle.digest("SHA-256", body)))) === RELEASE.files[file];
  const cached = await download(file, "force-cache").catch(() => undefined);
  if (cached && (await isExact(cached.body))) return copyOf(cached.body, cached.response, false);

  const { response, body } = await download(file, "reload");
  if (await isExact(body)) return copyOf(body, response, false);
  // The host has rewritten it, as some do to shrink scripts, styles and pictures.
  const isSound = file.endsWith(".wasm") ? WebAssembly.validate(body) : !response.headers.get("content-type")?.includes("html");
  if (!isSound) throw new Error(`${file} is not of this release`);
  return copyOf(body, response, true);
}

async function install() {
  const ofAPage = Object.values(RELEASE.pages).flat();
  const files = Object.keys(RELEASE.files).filter((file) => PAGE.includes(file) || !ofAPage.includes(file));
  const [page, ...responses] = await Promise.all([obtainPage(), ...files.map(obtain)]);
  const cache = await caches.open(CURRENT);
  await Promise.all([cache.put("index.html", page), ...files.map((file, index) => cache.put(file, responses[index]))]);
  /** @param {string} file */
  const keepExtra = (file) => download(file, "default").then(({ response, body }) => cache.put(file, copyOf(body, response, true)));
  await Promise.allSettled(RELEASE.extras.map(keepExtra));
  await worker.skipWaiting();
}

async function activate() {
  const earlier = (await releases()).filter((name) => name !== CURRENT);
  await Promise.all(earlier.slice(EARLIER_KEPT).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * A name with a hash is the same file in any release. A page of version 1.0 asks for those without one by its build.
 * @param {string} file
 * @param {string | null} build
 */
async function findKept(file, build) {
  for (const cacheName of [CURRENT, ...(await releases())]) {
    const suits = build === null || cacheName.startsWith(`${PREFIX}${build} `);
    const kept = suits && (await caches.match(file, { cacheName }));
    // A fresh response takes the request's address, from which its worker reads the build.
    if (kept) return new Response(kept.body, kept);
  }
}

/** @param {Request} request */
async function answer(request) {
  const { origin, pathname, searchParams } = new URL(request.url);
  const [file, build] = [origin + pathname.replace(/\/$/, "/index.html"), searchParams.get("build")];
  const kept = await findKept(file, build);
  if (!kept) return fetch(request);
  if (build !== null || (isHashed(file) && !kept.headers.has(SPARE))) return kept;
  /** @type {Response | undefined} */
  const fresh = await Promise.race([fetch(request).catch(() => undefined), new Promise((done) => setTimeout(done, PATIENCE_MS))]);
  return fresh && (fresh.ok || fresh.type === "opaqueredirect") ? fresh : kept;
}

worker.addEventListener("install", (/** @type {any} */ event) => event.waitUntil(install()));
worker.addEventListener("activate", (/** @type {any} */ event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (/** @type {any} */ event) => {
  if (event.request.method === "GET" && event.request.url.startsWith(HOME)) event.respondWith(answer(event.request));
});
