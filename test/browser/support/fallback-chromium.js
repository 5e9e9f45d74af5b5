// A Linux Chromium from an npm package, for a machine that has no browser. It runs on the package's
// own shared libraries and font, so it needs neither root nor any system package.
import { execFileSync, execSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliDecompressSync } from 'node:zlib';

/** Later versions ask for Node 22. */
const VERSION = '147.0.0';
const FOLDER = fileURLToPath(
  new URL(`../../../node_modules/.cache/chromium-${VERSION}`, import.meta.url),
);

const FONTS_CONF = `<fontconfig>
  <dir>${FOLDER}/fonts</dir>
  <cachedir>${FOLDER}/font-cache</cachedir>
</fontconfig>`;

function install(folder) {
  const name = `@sparticuz/chromium@${VERSION}`;
  console.log(`Installing ${name}, the fallback browser`);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  const flags = '--prefix . --ignore-scripts --prefer-offline --no-audit --no-fund';
  execSync(`npm install ${flags} ${name}`, { cwd: folder, stdio: 'inherit' });

  const read = (file) =>
    brotliDecompressSync(readFileSync(join(folder, 'node_modules/@sparticuz/chromium/bin', file)));
  writeFileSync(join(folder, 'chromium'), read('chromium.br'), { mode: 0o755 });
  // al2023 holds lib/, with NSS and Expat.
  for (const archive of ['swiftshader', 'al2023', 'fonts']) {
    execFileSync('tar', ['-x', '--no-same-owner'], {
      cwd: folder,
      input: read(`${archive}.tar.br`),
    });
  }
  writeFileSync(join(folder, 'fonts.conf'), FONTS_CONF);
}

export function fallbackChromium() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('The browser tests need Chrome or Chromium: install one, or set CHROME_PATH');
  }
  if (!existsSync(FOLDER)) {
    // It gets its name when it is whole, so an install that was cut short is tried again.
    const draft = `${FOLDER}-${process.pid}`;
    mkdirSync(draft, { recursive: true });
    try {
      install(draft);
      // Another run may have got there first.
      if (!existsSync(FOLDER)) renameSync(draft, FOLDER);
    } finally {
      rmSync(draft, { recursive: true, force: true });
    }
  }
  const env = { LD_LIBRARY_PATH: join(FOLDER, 'lib'), FONTCONFIG_FILE: join(FOLDER, 'fonts.conf') };
  return { path: join(FOLDER, 'chromium'), env, isShell: true };
}
