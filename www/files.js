// Hands files to the browser to save.
(() => {
  const SCALE = 2;
  // Browsers refuse larger canvases.
  const LONGEST_SIDE = 8192;
  const MOST_PIXELS = 16_000_000;

  /**
   * @param {string} name
   * @param {Blob | null} blob
   */
  function save(name, blob) {
    if (!blob) return;
    const href = URL.createObjectURL(blob);
    Object.assign(document.createElement("a"), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  /**
   * @param {string} name
   * @param {string} text
   */
  function saveText(name, text) {
    save(name, new Blob([text], { type: "application/octet-stream" }));
  }

  /**
   * @param {string} name
   * @param {{ width: number, height: number }} size
   * @param {(context: CanvasRenderingContext2D) => void} draw
   */
  function saveDrawn(name, { width, height }, draw) {
    const canvas = Object.assign(document.createElement("canvas"), { width, height });
    draw(/** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d")));
    canvas.toBlob((blob) => save(name, blob));
  }

  /**
   * @param {string} name
   * @param {string} svg
   */
  async function saveAsPng(name, svg) {
    const image = new Image();
    image.src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
    await image.decode();
    const longest = Math.max(image.width, image.height);
    const scale = Math.min(SCALE, LONGEST_SIDE / longest, Math.sqrt(MOST_PIXELS / (image.width * image.height)));
    const [width, height] = [image.width, image.height].map((side) => Math.ceil(side * scale));
    saveDrawn(name, { width, height }, (context) => context.drawImage(image, 0, 0, width, height));
    URL.revokeObjectURL(image.src);
  }

  /**
   * @param {string} name
   * @param {Uint8Array} pixels Red, green, blue and opacity, row by row.
   * @param {number} width
   */
  function savePixels(name, pixels, width) {
    const image = new ImageData(new Uint8ClampedArray(pixels), width);
    saveDrawn(name, image, (context) => context.putImageData(image, 0, 0));
  }

  /** A frame's sandbox drops downloads in silence, and can be read only from the same site. */
  function mayBeRefused() {
    if (parent === window) return false;
    const sandbox = frameElement?.getAttribute("sandbox");
    return !frameElement || parent !== top || (typeof sandbox === "string" && !/\ballow-downloads\b/i.test(sandbox));
  }

  Object.assign(globalThis, { codewordFiles: { mayBeRefused, saveAsPng, savePixels, saveText } });
})();
