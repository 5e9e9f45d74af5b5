// Starts a browser on a software renderer, so that every machine draws the same pixels.
import assert from 'node:assert/strict';
import puppeteer from 'puppeteer-core';
import { findChrome, findFirefox } from './find-browser.js';

// The two differ as real drivers do: Mesa caps points at 255 px, and drops those centred off screen.
const RENDERERS = {
  swiftshader: {
    flags: [
      '--use-angle=swiftshader',
      '--enable-unsafe-swiftshader',
      // With these, each shader is optimised several times over, which pays only on a real GPU.
      '--disable-angle-features=warmUpPipelineCacheAtLink,supportsGraphicsPipelineLibrary',
    ],
    name: /SwiftShader/,
    needsWindow: false,
  },
  mesa: {
    flags: ['--use-angle=gl', '--ignore-gpu-blocklist'],
    name: /llvmpipe/,
    needsWindow: true,
  },
  // For the benchmark: the real card, or SwiftShader where there is none.
  any: {
    flags: ['--enable-gpu', '--enable-unsafe-swiftshader'],
    name: /^(?!no WebGL)/,
    needsWindow: false,
  },
};

export const RENDERER = process.env.RENDERER || 'swiftshader';
assert.ok(RENDERER in RENDERERS, `RENDERER must be swiftshader or mesa, but is ${RENDERER}`);

function rendererName() {
  const gl = document.createElement('canvas').getContext('webgl2');
  if (!gl) return 'no WebGL 2';
  return gl.getParameter(gl.getExtension('WEBGL_debug_renderer_info').UNMASKED_RENDERER_WEBGL);
}

/** `more` holds further options for Puppeteer. */
export async function launchChrome(renderer = RENDERER, more = {}) {
  const { flags, name, needsWindow } = RENDERERS[renderer];
  const { path, env, isShell } = findChrome();
  if (needsWindow) {
    assert.ok(process.env.DISPLAY, `RENDERER=${RENDERER} needs a display: use xvfb-run -a`);
    assert.ok(!isShell, `RENDERER=${RENDERER} needs an installed Chrome or Chromium`);
  }
  const browser = await puppeteer.launch({
    executablePath: path,
    headless: isShell ? 'shell' : !needsWindow,
    env: { ...process.env, ...env, ...(renderer === 'mesa' && { LIBGL_ALWAYS_SOFTWARE: '1' }) },
    ...more,
    args: [
      ...flags,
      ...(more.args ?? []),
      // A tab then keeps its frame from page to page, and loads sooner.
      '--disable-features=RenderDocument,BackForwardCache',
      '--disable-quic',
      '--disable-component-update',
      // Chromium will not start as root with its sandbox on. Everyone else keeps it.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
  });
  try {
    const [page] = await browser.pages();
    const running = await page.evaluate(rendererName);
    assert.match(running, name, `RENDERER is ${renderer}, but the browser runs ${running}`);
  } catch (error) {
    await browser.close();
    throw error;
  }
  return browser;
}

/** On Linux, Firefox has WebGL only with a display: use xvfb-run -a. The caller closes it. */
export function launchFirefox() {
  return puppeteer.launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    headless: !process.env.DISPLAY,
    extraPrefsFirefox: { 'webgl.force-enabled': true },
  });
}
