// One flat disc or three, and the arithmetic of the one pixel where they all meet.
import type { BlendMode } from 'psystem';
import { element } from '../../site/dom.js';
import type { Show } from '../frame/figure.js';
import type { Parts } from '../frame/parts.js';
import { css, DISC, Placed } from '../frame/placed.js';
import { key } from '../frame/plot.js';
import { svg } from '../frame/sketch.js';

const SKY = [0.4, 0.4, 0.4, 1];
const ONE = [{ name: 'orange', color: [1, 0.5, 0], at: [0, 0] }];
const THREE = [
  { name: 'red', color: [1, 0, 0], at: [0, 0.42] },
  { name: 'green', color: [0, 1, 0], at: [-0.38, -0.24] },
  { name: 'blue', color: [0, 0, 1], at: [0.38, -0.24] },
];

export function discs(parts: Parts, count: 1 | 3): Show {
  const [all, title] = count === 1 ? [ONE, 'One sprite'] : [THREE, 'Three sprites'];
  const stage = parts.stage(`${title} on a grey sky`, { title, height: count === 1 ? 180 : 260 });
  const rows = element('tbody');
  const head = element(
    'tr',
    {},
    ...['', 'red', 'green', 'blue'].map((name) => element('th', {}, name)),
  );
  const table = element('table', {}, element('thead', {}, head), rows);
  table.style.height = '100%';
  parts.pane(element('div', { className: 'sheet' }, table), { title: 'The pixel in the ring' });

  const modes = { alpha: 'alpha', additive: 'additive', subtract: 'subtract' };
  const blend = parts.choice<Exclude<BlendMode, 'none'>>('blend', 'Blend', modes);
  const alpha = parts.slider('alpha', 'Alpha', { value: 0.5, min: 0, max: 1, step: 0.05 });
  const reversed = count === 1 ? undefined : parts.toggle('reversed', 'Reverse the order');

  const { gl } = stage.device;
  const sprite = new Placed(1);
  sprite.init(stage.device, DISC);

  /** A row of the table, read back from the middle of the canvas. */
  function measure(label: string): HTMLElement {
    const pixel = new Uint8Array(4);
    const { width, height } = stage.device;
    gl.readPixels(width >> 1, height >> 1, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
    const rgb = [...pixel.subarray(0, 3)].map((byte) => byte / 255);
    const name = element('td', {}, key(label, css(rgb)));
    name.style.textAlign = 'left';
    return element('tr', {}, name, ...rgb.map((value) => element('td', {}, value.toFixed(2))));
  }

  return {
    draw() {
      const { width, height } = stage.overlay;
      const view = stage.flatView([-1.3, -1.3], [1.3, 1.3]);
      stage.clear(undefined, SKY);
      sprite.size = 0.58 * Math.min(width, height);
      sprite.states = { blend: blend.value, pointScaleEnable: false, zWriteEnable: false };

      rows.replaceChildren(measure('the sky'));
      for (const { name, color, at } of reversed?.value ? all.toReversed() : all) {
        sprite.place((disc) => {
          disc.position = [at[0], at[1], 0];
          disc.color = [color[0], color[1], color[2], alpha.value];
        });
        sprite.render(view);
        rows.append(measure(`after ${name}`));
      }
      const ring = { cx: width / 2, cy: height / 2, fill: 'none' };
      stage.overlay.draw(
        svg('circle', { ...ring, r: 6, stroke: '#fff', 'stroke-width': 2 }),
        svg('circle', { ...ring, r: 7.5, stroke: '#000' }),
      );
    },
  };
}
