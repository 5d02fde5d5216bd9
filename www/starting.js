// The start screen: the lab's heading, true progress, and why a start has failed.
// It is a plain script, built for much older browsers, since it has to run where nothing else does.

/** @typedef {"folder" | "frame" | "webassembly" | "old" | "policy" | "download" | "stalled"} Failure */

(() => {
  // The build fills this in: each lab's tab title, heading and summary, and each failure's cause and advice.
  const WORDS = { labs: /** @type {Record<string, string[]>} */ ({}), failures: /** @type {Record<string, string[]>} */ ({}) };

  const HOME = "channel";
  const STALLED_MS = 15_000;
  const EMPTY_MODULE = [0, 97, 115, 109, 1, 0, 0, 0];
  /** One function, which splats a zero into a vector. */
  const SIMD_MODULE = [...EMPTY_MODULE, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15, 11];

  const screen = /** @type {HTMLElement} */ (document.getElementById("start"));
  /** @type {(selector: string) => any} */
  const part = (selector) => screen.querySelector(selector);
  const [progress, failure] = [part("#start-progress"), part("#start-failure")];
  let isBlocked = false;
  let hasFailed = false;
  let watch = 0;

  /**
   * @param {Failure} kind
   * @param {unknown} [detail]
   */
  function explain(kind, detail = "") {
    [part("h2").textContent, part("h2 + p").textContent] = WORDS.failures[kind];
    part("small").textContent = String(detail);
    Object.assign(part("input"), { value: location.href, hidden: !["frame", "webassembly", "old"].includes(kind) });
    failure.hidden = false;
  }

  /** @type {typeof explain} */
  function fail(kind, detail) {
    hasFailed = progress.hidden = true;
    clearTimeout(watch);
    explain(kind, detail);
  }

  /** @param {number} share Of the bytes that the first picture needs. */
  function advance(share) {
    if (hasFailed) return;
    const percent = Math.floor(100 * share);
    [part("progress").value, part("progress + span").textContent] = [percent, `${percent}%`];
    [progress.hidden, failure.hidden] = [false, true];
    clearTimeout(watch);
    watch = window.setTimeout(() => explain("stalled"), STALLED_MS);
  }

  /** @returns {Failure | undefined} What is sure to fail, known before anything is fetched. */
  function obstacle() {
    if (location.protocol === "file:") return "folder";
    if (typeof WebAssembly !== "object") return "webassembly";
    if (!WebAssembly.validate(new Uint8Array(SIMD_MODULE))) return "old";
    try {
      new WebAssembly.Module(new Uint8Array(EMPTY_MODULE));
    } catch {
      return "policy";
    }
  }

  /** @type {(error: unknown) => Failure} */
  const diagnose = (error) => (origin === "null" ? "frame" : isBlocked ? "policy" : error instanceof SyntaxError && !("findLast" in []) ? "old" : "download");

  const named = location.hash.replace(/^[#/]*/, "").split("?")[0].replace(/\/+$/, "").toLowerCase();
  const lab = Object.keys(WORDS.labs).includes(named) ? named : HOME;
  [document.title, part("h1").textContent, part("#start-summary").textContent] = WORDS.labs[lab];
  part("#start-silent").remove();
  part("button").addEventListener("click", () => location.reload());
  part("input").addEventListener("focus", () => part("input").select());
  addEventListener("securitypolicyviolation", (event) => (isBlocked ||= event.disposition === "enforce" && /^(script|connect)-src/.test(event.effectiveDirective) && event.blockedURI.startsWith(location.origin)));

  const known = obstacle();
  if (known) return fail(known);
  advance(0);
  import("./start.js")
    .then(({ start }) => start(lab, lab === HOME, advance))
    .then(() => (clearTimeout(watch), screen.remove()))
    // A policy's report comes a moment after the failure that it causes.
    .catch((error) => setTimeout(() => fail(diagnose(error), error), 50));
})();
