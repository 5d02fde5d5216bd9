// Runs costly labs off the page's thread. The page cancels a job by terminating this worker.
const PROGRESS_INTERVAL_MS = 50;
const build = new URL(import.meta.url).searchParams.get("build");

let job = 0;
let reportedAt = 0;

/** @param {number} progress */
function report(progress) {
  if (performance.now() - reportedAt < PROGRESS_INTERVAL_MS) return;
  reportedAt = performance.now();
  postMessage({ job, progress });
}

async function load() {
  const engine = await import(new URL(`engine.js?build=${build}`, import.meta.url).href);
  await engine.default({ module_or_path: new URL(`engine_bg.wasm?build=${build}`, import.meta.url) });
  if (engine.connect(report) !== build) throw new Error("the engine is of another build");
  return engine;
}

const loading = load().catch(() => undefined);

addEventListener("message", async ({ data }) => {
  const engine = await loading;
  job = data.job;
  if (!engine) return postMessage({ job, unavailable: true });
  try {
    const reply = engine.serve(data.request);
    postMessage({ job, reply }, { transfer: [reply.buffer] });
  } catch (error) {
    postMessage({ job, panic: String(error) });
  }
});
