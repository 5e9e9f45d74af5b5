// Takes the gallery's pictures and the README's from the demos themselves.
import { readFileSync } from 'node:fs';
import { close, withPage } from '../../test/browser/harness.js';
import { buildSite, closeSite } from '../../test/browser/support/site.js';

const gallery = readFileSync('demos/index.html', 'utf8');
const demos = [...gallery.matchAll(/pictures\/([\w-]+)\.jpg/g)].map(([, name]) => name);
const BARE = `.panel, .keys { display: none } .view { position: fixed !important; inset: 0 }`;

// The gallery cannot be built until all its pictures exist, so only the demos are.
process.env.PAGES = demos.join(' ');
const { url } = await buildSite();

function shoot(demo, path, viewport, style) {
  return withPage({ url: `${url}${demo}/index.html?paused`, viewport }, async (page) => {
    if (style) await page.addStyleTag({ content: style });
    await page.waitForNetworkIdle();
    await page.waitForSelector('.status-bar span');
    await page.screenshot({ path, quality: 85 });
  });
}

for (const demo of demos) {
  await shoot(demo, `demos/site/pictures/${demo}.jpg`, { width: 480, height: 300 }, BARE);
}
await shoot('campfire', 'docs/campfire.jpg', { width: 860, height: 360 }, BARE);
await close();
await closeSite();
