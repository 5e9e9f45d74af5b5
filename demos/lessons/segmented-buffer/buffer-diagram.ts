// Three bars: the particle list, the buffer in its segments, and the buffer that was discarded.
import { css } from '../frame/placed.js';
import { type Sketch, svg, text } from '../frame/sketch.js';
import { colorOf, type Sizes } from './flower.js';
import type { Entry, Story } from './story.js';

const MARGIN = 14;
const EMPTY = '#f3f1ea';
const CENTRED = { 'text-anchor': 'middle' };

export function drawBuffer(sketch: Sketch, story: Story, sizes: Sizes): void {
  const { count, vbSize, vbBatchSize } = sizes;
  const { now, frame, done, written, discarded } = story;
  // The list and the buffer have one scale, so that a batch is as wide in both.
  const scale = (sketch.width - 2 * MARGIN) / Math.max(count, vbSize);
  const x = (particles: number): number => MARGIN + scale * particles;
  const segment = scale * vbBatchSize;
  const spare = sketch.height - 262;
  const list = { y: 28, height: 26 };
  const buffer = { y: 112 + 0.5 * spare, height: 46 + 0.25 * spare };
  const old = { y: sketch.height - 42, height: 26 };

  type Bar = typeof list;
  const box = (bar: Bar, from: number, length: number, fill: string, more = {}): SVGElement =>
    svg('rect', { ...bar, x: x(from), width: scale * length, fill, stroke: '#8a8780', ...more });
  const within = (bar: Bar, from: number, length: number, words: string): SVGElement[] => {
    const [middle, level] = [x(from + length / 2), bar.y + bar.height / 2 + 4];
    const fits = scale * length > 6.6 * words.length + 4;
    return fits ? [text(middle, level, words, { ...CENTRED, fill: '#1b1b1f' })] : [];
  };
  const paint = (offset: number): string => css(colorOf(offset, sizes));
  const offsets = Array.from({ length: vbSize / vbBatchSize }, (_, i) => i * vbBatchSize);

  const memory = (bar: Bar, entries: Entry[]): SVGElement[] => [
    ...offsets.map((offset) => box(bar, offset, vbBatchSize, EMPTY)),
    ...entries.flatMap(({ offset, count, frame }) => [
      box(bar, offset, count, paint(offset)),
      ...within(bar, offset, count, `frame ${frame}`),
      ...within(bar, offset + count, vbBatchSize - count, 'unused'),
    ]),
  ];

  const batches = frame.flatMap(({ offset, count }, i) => [
    box(list, i * vbBatchSize, count, i < done ? paint(offset) : EMPTY),
    ...within(list, i * vbBatchSize, count, String(count)),
  ]);

  // A ribbon from the batch's place in the list to its place in the buffer.
  const [from, to, width] = [x(now.first), x(now.offset), scale * now.count];
  const [top, bottom] = [list.y + list.height, buffer.y];
  const bend = (top + bottom) / 2;
  const ribbon = svg('path', {
    d: `M${from} ${top}C${from} ${bend} ${to} ${bend} ${to} ${bottom}h${width}
      C${to + width} ${bend} ${from + width} ${bend} ${from + width} ${top}z`,
    fill: paint(now.offset),
    opacity: 0.4,
  });

  const every = 2 ** Math.max(Math.ceil(Math.log2(44 / segment)), 0);
  const ruler = offsets
    .filter((_, i) => i % every === 0)
    .map((offset) => text(x(offset), buffer.y + buffer.height + 15, String(offset)));
  const heading = (bar: Bar, words: string): SVGElement =>
    text(MARGIN, bar.y - 8, words, { class: 'strong', fill: '#1b1b1f' });
  const outline = { stroke: '#1b1b1f', 'stroke-width': 2.5 };

  sketch.draw(
    ribbon,
    heading(list, `The list: ${count} particles`),
    batches,
    heading(buffer, `The buffer: room for ${vbSize}`),
    memory(buffer, written),
    ruler,
    box(list, now.first, now.count, 'none', outline),
    box(buffer, now.offset, now.count, 'none', outline),
    text(
      MARGIN,
      old.y - 8,
      `Discarded${discarded.length ? ', and left to the GPU' : ': nothing yet'}`,
    ),
    discarded.length
      ? svg('g', { opacity: now.lock === 'discard' ? 0.9 : 0.4 }, ...memory(old, discarded))
      : box(old, 0, vbSize, 'none', { class: 'dashes' }),
  );
}
