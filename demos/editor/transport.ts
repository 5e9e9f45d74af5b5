// The controls under the picture: play, step, the timeline, and how the effect is shown.
import type { Backend } from 'psystem';
import { button, element } from '../site/dom.js';
import { select } from './controls/inputs.js';
import { attempt } from './messages.js';
import { BACKDROPS, type Preview } from './preview.js';

const BACKENDS = { simd: 'SIMD', js: 'JavaScript', gpu: 'GPU' };

const SPEEDS = [1, 0.5, 0.25, 0.1, 0.05, 0.02];

export const isBackend = (name: string): name is Backend => Object.hasOwn(BACKENDS, name);

/** Gives a function that brings the timeline up to date. */
export function createTransport(preview: Preview, onBackend: () => void): () => void {
  const { player } = preview;
  const timeline = element('input', {
    type: 'range',
    name: 'timeline',
    ariaLabel: 'Time',
    step: '0.001',
  });
  const clock = element('span', { id: 'clock' });
  timeline.oninput = () => {
    player.paused = true;
    preview.effect.seek(timeline.valueAsNumber);
  };
  const restart = button('Restart', () => preview.effect.reset());
  const speeds = Object.fromEntries(
    SPEEDS.map((speed) => [speed, speed === 1 ? 'Full speed' : `1/${1 / speed} speed`]),
  );
  const speed = select('slow-motion', 'Slow motion', speeds, '1', (value) => {
    preview.speed = Number(value);
  });
  document
    .querySelector('#transport')!
    .append(player.playButton, player.stepButton, restart, speed, timeline, clock);

  const backend = select('backend', 'Back end', Object.keys(BACKENDS), preview.backend, (name) =>
    attempt(() => {
      const before = preview.backend;
      try {
        preview.backend = name as Backend;
        preview.run();
      } catch (error) {
        backend.value = preview.backend = before;
        throw error;
      }
      onBackend();
    }),
  );
  for (const option of backend.options) option.text = BACKENDS[option.value as Backend];
  const backdrop = select(
    'backdrop',
    'Backdrop',
    Object.keys(BACKDROPS),
    preview.backdrop,
    (name) => {
      preview.backdrop = name;
    },
  );
  const moving = element('input', { type: 'checkbox', name: 'moving' });
  moving.onchange = () => (preview.isMoving = moving.checked);
  document.querySelector('#view-tools')!.append(
    element('label', {}, 'Back end', backend),
    element('label', {}, 'Backdrop', backdrop),
    element('label', {}, moving, 'Move the emitter'),
    Object.assign(
      button('Fit to view', () => preview.fit()),
      { name: 'fit' },
    ),
  );

  return () => {
    const { effect, timing } = preview;
    const text = `${effect.age.toFixed(timing.length < 1 || preview.speed < 1 ? 3 : 2)} s`;
    if (clock.textContent !== text) clock.textContent = text;
    moving.checked = preview.isMoving;
    timeline.max = String(timing.length);
    timeline.valueAsNumber = effect.age;
  };
}
