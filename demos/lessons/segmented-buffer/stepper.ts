// The library's batches, one at a time: the picture, the buffer, and what happened in words.
import { element } from '../../site/dom.js';
import type { Show } from '../frame/figure.js';
import type { Parts } from '../frame/parts.js';
import { css } from '../frame/placed.js';
import { drawBuffer } from './buffer-diagram.js';
import { colorOf, Flower } from './flower.js';
import { Story } from './story.js';

const SECONDS_A_BATCH = 1.6;

function narrate({ now, frame, done }: Story): string {
  const { first, count, offset, lock } = now;
  const what = `Particles ${first} to ${first + count - 1}`;
  const where =
    lock === 'discard'
      ? 'go to offset 0, so what the buffer held is discarded first.'
      : `go to offset ${offset}, the next free segment.`;
  return `${what} ${where}${done === frame.length ? ' The picture is complete.' : ''}`;
}

export function stepper(parts: Parts): Show {
  const stage = parts.stage('A spiral of particles that is drawn ring by ring', {
    title: 'The picture so far',
    basis: 280,
  });
  const diagram = parts.sketch('The particle list, and the buffer that its batches go through', {
    title: 'Where the batch goes',
    basis: 520,
    height: 262,
  });
  const words = element('p');
  const log = element('div', { className: 'log' });
  parts.pane(element('div', { className: 'sheet story' }, words, log), { wide: true });

  const format = (power: number): string => String(2 ** power);
  const count = parts.slider('count', 'Particles', { value: 1200, min: 100, max: 4000, step: 100 });
  const size = parts.slider('vbSize', 'Buffer size', { value: 11, min: 9, max: 12, format });
  const batch = parts.slider('vbBatchSize', 'Batch size', { value: 9, min: 7, max: 12, format });
  // A batch must fit in the buffer, so each slider pushes the other along.
  size.onChange((value) => value < batch.value && (batch.value = value));
  batch.onChange((value) => value > size.value && (size.value = value));
  const showPlace = parts.readout('place', 'Frame');
  const showCalls = parts.readout('calls', 'Draw calls a frame');
  const showBytes = parts.readout('bytes', 'Buffer');

  let flower: Flower | undefined;
  let story: Story;
  let waited = 0;
  function start(): void {
    flower?.dispose();
    const sizes = { count: count.value, vbSize: 2 ** size.value, vbBatchSize: 2 ** batch.value };
    flower = new Flower(stage, sizes);
    story = new Story(() => flower!.nextFrame());
    waited = 0;
  }
  for (const control of [count, size, batch]) control.onChange(start);
  parts.player.stepButton.textContent = 'Next batch';
  parts.player.stepButton.title = 'One batch on';
  start();

  return {
    step: () => story.next(),
    update(dt) {
      waited += dt;
      // Many small batches go by faster, so that a frame does not take all day.
      if (waited < SECONDS_A_BATCH * Math.min(4 / story.frame.length, 1)) return;
      waited = 0;
      story.next();
    },
    draw() {
      const { sizes } = flower!;
      const { now, frame, number, done } = story;
      flower!.draw(frame, (i) => i < now.first + now.count, 0.1 * number);
      drawBuffer(diagram, story, sizes);
      words.textContent = narrate(story);
      log.replaceChildren(
        ...story.recent.map((entry) => {
          const { lock, offset, count, first } = entry;
          const label = `${lock === 'discard' ? 'discard ' : ''}${offset}+${count}`;
          const chip = element('span', { className: first === 0 ? 'opens' : '' }, label);
          chip.style.background = css(colorOf(offset, sizes));
          return chip;
        }),
      );
      showPlace(`${number}, batch ${done} of ${frame.length}`);
      showCalls(frame.length);
      showBytes(`${(16 * sizes.vbSize) / 1024} KiB`);
    },
  };
}
