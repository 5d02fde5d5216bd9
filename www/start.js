// Fetches the page and the link's lab at the same time. It then loads other modules by need.

import { instantiate } from "./module.js";

// The build fills this in: each module's file, each page's script and program, and each program's length.
const FILES = { modules: /** @type {Record<string, string>} */ ({}), pages: /** @type {Record<string, string[]>} */ ({}), sizes: /** @type {Record<string, number>} */ ({}) };

/** Holds every lab, the decoders of files and the exports. It is what the offline copy keeps. */
const ALL = "all";
/** How long the first picture is left in peace before the offline copy is fetched. */
const QUIET_MS = 3000;

/** @type {Map<string, Promise<WebAssembly.Module>>} */
const compiled = new Map();

/** @param {string} file */
const address = (file) => new URL(file, import.meta.url).href;

/** @param {string} name A lab that sets no problems has no second module. */
const fileOf = (name) => FILES.modules[name] ?? FILES.modules[name.replace(/-practice$/, "")] ?? FILES.modules[ALL];

/** @param {string} file Where storage is blocked, nothing is kept. */
async function isKept(file) {
  try {
    return Boolean(navigator.serviceWorker.controller && (await caches.match(address(file))));
  } catch {
    return false;
  }
}

/**
 * @param {Response} response
 * @param {(share: number) => void} onProgress
 * @param {number} size A host's own count is of the bytes that it has compressed.
 */
async function follow(response, onProgress, size) {
  const reader = response.body?.getReader();
  for (let piece, count = 0; (piece = (await reader?.read())?.value); ) onProgress(Math.min(1, (count += piece.length) / size));
}

/**
 * @param {string} file
 * @param {(share: number) => void} [onProgress]
 */
async function compile(file, onProgress) {
  const response = await fetch(address(file));
  if (!response.ok) throw new Error(`${file}: ${response.status}`);
  if (onProgress) follow(response.clone(), onProgress, FILES.sizes[file]).catch(() => {});
  // Only a host that names the type lets the browser compile while it downloads.
  const isNamed = response.headers.get("content-type") === "application/wasm";
  return isNamed ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer());
}

/**
 * @param {string} name Once the module of all is at hand, it stands in for any other.
 * @param {(share: number) => void} [onProgress]
 */
async function load(name, onProgress) {
  const all = FILES.modules[ALL];
  const own = fileOf(name);
  const file = !compiled.has(own) && (compiled.has(all) || (await isKept(all))) ? all : own;
  const loading = compiled.get(file) ?? compile(file, onProgress);
  compiled.set(file, loading);
  loading.catch(() => compiled.delete(file));
  return loading;
}

/** @type {Map<string, import("./module.js").Instance>} Made during the start, so that the page's first frame has the lab in it. */
const readyMade = new Map();

/** @param {string} name */
async function connect(name) {
  const instance = readyMade.get(name);
  readyMade.delete(name);
  return instance ?? instantiate(await load(name));
}

/** @param {string} name */
function startWorker(name) {
  const worker = new Worker(address("./worker.js"), { type: "module" });
  load(name).then((module) => worker.postMessage({ compiled: module })).catch(() => worker.postMessage({ compiled: null }));
  return worker;
}

/** @param {string} page */
function keepForOffline(page) {
  const register = async () => navigator.serviceWorker.register(`service-worker.js?page=${page}`);
  const whenIdle = globalThis.requestIdleCallback ?? setTimeout;
  const isLoading = () => document.querySelector("main .loading");
  // Where storage is blocked, even looking for the service worker throws; the site then needs its network.
  const wait = (/** @type {boolean} */ isDrawn) =>
    setTimeout(() => (isDrawn ? whenIdle(() => register().catch(() => {})) : wait(!isLoading())), isDrawn ? QUIET_MS : 200);
  wait(false);
}

/**
 * The page comes in two forms: `home` has the home lab built in, which is smaller than the two apart, and `bare` has none.
 * Either can show any lab, so one that is kept is always used.
 * @param {boolean} isHome
 */
async function choosePage(isHome) {
  for (const [page, [, program]] of Object.entries(FILES.pages)) if (await isKept(program)) return page;
  return isHome && FILES.pages.home ? "home" : "bare";
}

/**
 * @param {string} lab
 * @param {boolean} isHome
 * @param {(share: number) => void} onProgress
 */
export async function start(lab, isHome, onProgress) {
  // The built-in home lab sends only texts.
  const page = await choosePage(isHome && !/[?&]picture=[^&]/.test(location.hash));
  const [script, program] = FILES.pages[page];
  const needsModule = page === "bare" || !isHome;
  // As `practice::is_wanted` has it.
  const name = /[?&](practise=1|(answer|moves)=[^&])/.test(location.hash) ? `${lab}-practice` : lab;
  const sizes = [FILES.sizes[program], needsModule ? FILES.sizes[fileOf(name)] : 0];
  const arrived = [0, 0];
  /** @type {(index: number) => (share: number) => void} */
  const counter = (index) => (share) => {
    arrived[index] = share * sizes[index];
    onProgress((arrived[0] + arrived[1]) / (sizes[0] + sizes[1]));
  };
  // If this fails, the page asks again and reports it.
  const prepare = async () => readyMade.set(name, await instantiate(await load(name, counter(1))));

  Object.assign(globalThis, { codewordModules: { connect, startWorker } });
  const [{ default: run }, module] = await Promise.all([import(address(script)), compile(program, counter(0)), needsModule && prepare().catch(() => {})]);
  await run({ module_or_path: module });
  setTimeout(() => readyMade.clear());
  keepForOffline(page);
}
