// Finds a browser to test in. Where there is none it throws: a test never skips silently.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fallbackChromium } from './fallback-chromium.js';

const onPath = (...names) =>
  names.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((dir) => join(dir, name)));

const onWindows = (path) =>
  ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA']
    .filter((name) => process.env[name])
    .map((name) => join(process.env[name], path));

function find(setting, places) {
  const path = process.env[setting];
  if (!path) return places.find((place) => existsSync(place));
  if (!existsSync(path)) throw new Error(`${setting} is ${path}, but there is no such file`);
  return path;
}

/** Gives `{ path, env, isShell }`. `isShell` marks the fallback, which runs only headless. */
export function findChrome() {
  if (process.env.CHROME_PATH === 'fallback') return fallbackChromium();
  const path = find('CHROME_PATH', [
    ...onPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...onWindows('Google/Chrome/Application/chrome.exe'),
    ...onWindows('Chromium/Application/chrome.exe'),
  ]);
  return path ? { path, env: {}, isShell: false } : fallbackChromium();
}

export function findFirefox() {
  const path = find('FIREFOX_PATH', [
    ...onPath('firefox-esr', 'firefox'),
    '/Applications/Firefox.app/Contents/MacOS/firefox',
    ...onWindows('Mozilla Firefox/firefox.exe'),
  ]);
  if (!path) throw new Error('This test needs Firefox: install it, or set FIREFOX_PATH');
  return path;
}
