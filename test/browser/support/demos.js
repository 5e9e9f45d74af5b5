// Opens the demos of the built site, and looks at them as a visitor does.
import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { withPage } from '../harness.js';
import { buildSite } from './site.js';

const gallery = readFileSync(new URL('../../../demos/index.html', import.meta.url), 'utf8');

/** The folders of all the demos that the gallery shows. */
export const DEMOS = [...gallery.matchAll(/pictures\/([\w-]+)\.jpg/g)].map(([, name]) => name);

/** Opens a demo, such as 'snow?count=100', once it has drawn and its pictures have loaded. */
export async function withDemo(address, use, options = {}) {
  const url = (await buildSite()).url + address.replace(/\?|$/, '/index.html$&');
  return withPage({ url, viewport: { width: 400, height: 420 }, ...options }, async (page) => {
    await page.waitForSelector('.status-bar span', { timeout: 100000 });
    await page.waitForNetworkIdle({ idleTime: 200 });
    return use(page);
  });
}

export function waitFrames(page, count = 2) {
  return page.evaluate(async (count) => {
    while (count-- > 0) await new Promise(requestAnimationFrame);
  }, count);
}

/** The RGBA bytes of the canvas in its next frame, without what the page lays over it. */
export async function picture(page) {
  await waitFrames(page);
  const url = await page.evaluate(async () => {
    await new Promise(requestAnimationFrame);
    return document.querySelector('canvas').toDataURL();
  });
  return PNG.sync.read(Buffer.from(url.split(',')[1], 'base64')).data;
}

/** The share of the pixels for which `test(r, g, b, index)` holds. */
export function share(bytes, test) {
  let count = 0;
  for (let at = 0; at < bytes.length; at += 4) {
    if (test(bytes[at], bytes[at + 1], bytes[at + 2], at)) count++;
  }
  return (4 * count) / bytes.length;
}

/** The share of the pixels in which two pictures plainly differ. */
export function change(a, b) {
  const gap = (at) => Math.abs(a[at] - b[at]);
  return share(a, (r, g, blue, at) => gap(at) + gap(at + 1) + gap(at + 2) > 24);
}

export function waitForStatus(page, text) {
  return page.waitForFunction(
    (text) => [...document.querySelectorAll('.status-bar span')].some((s) => s.innerText === text),
    { polling: 100 },
    text,
  );
}

/** Every demo must open without a message, show something bright, and move when it is stepped. */
export async function lookAt(page) {
  const before = await picture(page);
  await page.$eval('.step', (step) => Array.from({ length: 6 }, () => step.click()));
  return {
    alert: await page.$eval('.alert', (alert) => alert.textContent),
    bright: share(before, (...rgb) => Math.max(rgb[0], rgb[1], rgb[2]) > 110),
    moved: change(before, await picture(page)),
  };
}
