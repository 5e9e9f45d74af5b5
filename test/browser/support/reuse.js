// Lets one page serve many tests. To load it anew, and to warm up the library's code again, takes
// longer than most tests do.

/**
 * Runs in the page, before its scripts. `markLoaded()` notes what the page is like. `tidy()` frees
 * the contexts that a test has made, and gives true if the page is then as it was.
 */
export function prepareForReuse() {
  const contexts = new Set();
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (...args) {
    const context = getContext.apply(this, args);
    if (context?.getExtension) contexts.add(context);
    return context;
  };

  const patchable = [HTMLCanvasElement, EventTarget, WebGLRenderingContext, WebGL2RenderingContext];
  const describe = () => [
    document.documentElement.outerHTML,
    ...[globalThis, Math, console, ...patchable.map(({ prototype }) => prototype)]
      .flatMap((object) => Object.values(Object.getOwnPropertyDescriptors(object)))
      .map(({ value }) => value),
  ];

  let loaded;
  globalThis.markLoaded = () => void (loaded = describe());
  globalThis.tidy = () => {
    const now = describe();
    if (now.length !== loaded.length || now.some((x, i) => !Object.is(x, loaded[i]))) return false;
    for (const gl of contexts) gl.getExtension('WEBGL_lose_context')?.loseContext();
    contexts.clear();
    return true;
  };
}
