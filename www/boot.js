// What must work before the WebAssembly has loaded, or after it has failed.
(() => {
  const THEME = "codeword.theme";
  const root = document.documentElement;

  /** @param {(storage: Storage) => void} use */
  function withStorage(use) {
    try {
      use(localStorage);
    } catch {
      // Storage is blocked, as in some frames: the setting lasts for this visit.
    }
  }

  function toggleTheme() {
    const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
    const theme = (root.dataset.theme ?? system) === "dark" ? "light" : "dark";
    // Coming back to the system's theme means following the system again.
    if (theme === system) delete root.dataset.theme;
    else root.dataset.theme = theme;
    withStorage((storage) => (theme === system ? storage.removeItem(THEME) : storage.setItem(THEME, theme)));
  }

  /** @param {string} cause */
  function showPanic(cause) {
    const dialog = document.querySelector("dialog");
    const reset = document.getElementById("panic-reset");
    if (!dialog || !reset || dialog.open) return;
    const lab = location.hash.split("?")[0] || "#/";
    document.getElementById("panic-cause")?.append(cause);
    reset.setAttribute("href", lab);
    reset.addEventListener("click", (event) => {
      event.preventDefault();
      event.stopPropagation();
      history.pushState(null, "", lab);
      location.reload();
    });
    dialog.addEventListener("cancel", (event) => event.preventDefault());
    dialog.showModal();
  }

  let attempts = 0;
  /** @type {Promise<unknown> | undefined} */
  let loading;

  /**
   * The engine's files have fixed names, so the build in the query keeps an old copy out of the cache.
   * @param {string} build
   */
  async function fetchEngine(build) {
    // A browser remembers a failed import for as long as its address is the same.
    const retry = attempts++ ? `&attempt=${attempts}` : "";
    const engine = await import(new URL(`engine.js?build=${build}${retry}`, document.baseURI).href);
    await engine.default({ module_or_path: new URL(`engine_bg.wasm?build=${build}`, document.baseURI) });
    return engine;
  }

  /**
   * How many bytes the browser's own gzip makes of these.
   * @param {Uint8Array<ArrayBuffer>} bytes
   */
  async function gzipSize(bytes) {
    const packed = new Blob([bytes]).stream().pipeThrough(new CompressionStream("gzip"));
    return (await new Response(packed).arrayBuffer()).byteLength;
  }

  /** @param {string} build */
  function loadEngine(build) {
    loading ??= fetchEngine(build).catch((error) => {
      loading = undefined;
      throw error;
    });
    return loading;
  }

  /** Has the rest of the site fetched and kept, once the first page has been left in peace. */
  function keepForOffline() {
    const QUIET_MS = 3000;
    // Where storage is blocked, even looking for the service worker throws; the site then needs its network.
    const register = async () => navigator.serviceWorker.register("service-worker.js");
    const whenIdle = globalThis.requestIdleCallback ?? setTimeout;
    setTimeout(() => whenIdle(() => register().catch(() => {})), QUIET_MS);
  }

  addEventListener("TrunkApplicationStarted", keepForOffline);
  withStorage((storage) => {
    const theme = storage.getItem(THEME);
    if (theme === "light" || theme === "dark") root.dataset.theme = theme;
  });
  // An exception that unwinds through the WebAssembly leaves it in no state to go on.
  /** @param {unknown} error */
  const onUncaught = (error) => error instanceof Error && /wasm/i.test(`${error} ${error.stack}`) && showPanic(String(error));
  addEventListener("error", (event) => onUncaught(event.error));
  addEventListener("unhandledrejection", (event) => onUncaught(event.reason));
  Object.assign(globalThis, { codewordBoot: { gzipSize, loadEngine, showPanic, toggleTheme } });
})();
