// Takes the gallery's pictures and the README's from the demos themselves.
import { close } from '../../test/browser/harness.js';
import { DEMOS, waitFrames, withDemo } from '../../test/browser/support/demos.js';
import { closeSite } from '../../test/browser/support/site.js';

const BARE = `.panel, .keys { display: none } .view { position: fixed !important; inset: 0 }`;

// The gallery cannot be built until all its pictures exist, so only the demos are.
process.env.PAGES = DEMOS.join(' ');

function shoot(demo, path, viewport) {
  const take = async (page) => {
    await page.addStyleTag({ content: BARE });
    await waitFrames(page);
    await page.screenshot({ path, quality: 85 });
  };
  return withDemo(`${demo}?paused`, take, { viewport });
}

for (const demo of DEMOS) {
  await shoot(demo, `demos/site/pictures/${demo}.jpg`, { width: 480, height: 300 });
}
await shoot('campfire', 'docs/campfire.jpg', { width: 860, height: 360 });
await close();
await closeSite();
