// What must work before the WebAssembly has loaded, or after it has failed.
(() => {
  const THEME = "codeword.theme";
  const CONVENTIONS = "codeword.conventions";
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

  /** @type {(storage: Storage) => Record<string, unknown> | undefined} Each lab's, unless a later release stored them. */
  function conventions(storage) {
    try {
      const stored = JSON.parse(storage.getItem(CONVENTIONS) ?? "");
      return stored.version > 1 ? undefined : { ...stored.labs };
    } catch {
      return {};
    }
  }

  /** @type {(lab: string) => string} As the query of a link. */
  function keptConvention(lab) {
    let query;
    withStorage((storage) => (query = conventions(storage)?.[lab]));
    return typeof query === "string" ? query : "";
  }

  /** @type {(lab: string, query: string) => boolean} An empty query forgets it. Says whether that worked. */
  function keepConvention(lab, query) {
    withStorage((storage) => {
      const labs = conventions(storage);
      if (labs) storage.setItem(CONVENTIONS, JSON.stringify({ version: 1, labs: { ...labs, [lab]: query || undefined } }));
    });
    return keptConvention(lab) === query;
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

  /**
   * How many bytes the browser's own gzip makes of these.
   * @param {Uint8Array<ArrayBuffer>} bytes
   */
  async function gzipSize(bytes) {
    const packed = new Blob([bytes]).stream().pipeThrough(new CompressionStream("gzip"));
    return (await new Response(packed).arrayBuffer()).byteLength;
  }

  /** A phone's keyboard covers the page and slides it, and tells only the visual viewport. */
  function followKeyboard() {
    const view = visualViewport;
    const isUp = view && document.activeElement?.closest(".typed-cell") && view.height * view.scale < 0.8 * innerHeight;
    if (!isUp && !root.dataset.keyboard) return;
    if (isUp) root.dataset.keyboard = String(Math.max(0, Math.round(view.offsetTop)));
    else delete root.dataset.keyboard;
    root.style.setProperty("--seen-from", `${root.dataset.keyboard ?? 0}px`);
    dispatchEvent(new Event("resize"));
  }

  for (const kind of ["resize", "scroll"]) window.visualViewport?.addEventListener(kind, followKeyboard);
  withStorage((storage) => {
    const theme = storage.getItem(THEME);
    if (theme === "light" || theme === "dark") root.dataset.theme = theme;
  });
  // An exception that unwinds through the WebAssembly leaves it in no state to go on.
  /** @param {unknown} error */
  const onUncaught = (error) => error instanceof Error && /wasm/i.test(`${error} ${error.stack}`) && showPanic(String(error));
  addEventListener("error", (event) => onUncaught(event.error));
  addEventListener("unhandledrejection", (event) => onUncaught(event.reason));
  Object.assign(globalThis, { codewordBoot: { gzipSize, keepConvention, keptConvention, showPanic, toggleTheme } });
})();
