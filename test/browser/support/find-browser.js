// Finds a browser to test in. Where there is none it throws: a test never skips silently.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

/** A Linux Chromium inside an npm package. Later versions ask for Node 22. */
const FALLBACK = '@sparticuz/chromium@147.0.0';
const CACHE = fileURLToPath(new URL('../../../node_modules/.cache/chromium', import.meta.url));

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

async function installChromium() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('The browser tests need Chrome or Chromium: install one, or set CHROME_PATH');
  }
  // The entry file is written last, so an install that was cut short is tried again.
  const entry = join(CACHE, 'entry.mjs');
  if (!existsSync(entry)) {
    console.log(`No Chrome or Chromium was found: installing ${FALLBACK}`);
    mkdirSync(CACHE, { recursive: true });
    writeFileSync(join(CACHE, 'package.json'), '{ "private": true }');
    const install = `npm install --prefix . --ignore-scripts --no-audit --no-fund ${FALLBACK}`;
    execSync(install, { cwd: CACHE, stdio: 'inherit' });
    writeFileSync(entry, "export { default } from '@sparticuz/chromium';");
  }
  const { default: chromium } = await import(pathToFileURL(entry));
  return chromium.executablePath();
}

/** `isShell` marks the fallback, which has no window and so runs only headless. */
export async function findChrome() {
  const path = find('CHROME_PATH', [
    ...onPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...onWindows('Google/Chrome/Application/chrome.exe'),
    ...onWindows('Chromium/Application/chrome.exe'),
  ]);
  return path ? { path, isShell: false } : { path: await installChromium(), isShell: true };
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
