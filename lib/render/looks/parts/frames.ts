// Which frame of a sheet a particle shows.
//
//     place in the run = offset + (rate × age, or loops × count × t)
import { type Frames, picksFrame } from '../look.js';
import { varyingParts } from './curve.js';
import type { Part } from './part.js';

/** Declares `float frame`, and for blending `nextFrame` and the share of it, `frameMix`. */
export function frameParts(frames: Frames, total: number): Part[] {
  const { play, loops, first = 0, count = total - first, offset, rate, hold, blend } = frames;
  const isPlain = count === total && !offset && rate === undefined && !hold && !blend;
  const pace = { uniforms: { pace: rate ?? loops }, vertexHead: 'uniform float pace;' };
  if (isPlain) {
    const share = play === 'flipbook' ? 'fract(t * pace)' : 'dice.frame';
    return [{ ...pace, vertex: `float frame = floor(${share} * sheet.z);` }];
  }
  const played =
    rate !== undefined ? 'pace * age' : play === 'flipbook' ? 'pace * t * run.y' : '0.0';
  const place = picksFrame(frames)
    ? 'floor(dice.frame * run.y)'
    : played + (offset ? ' + skipped' : '');
  const within = hold ? 'clamp(n, 0.0, run.y - 1.0)' : 'n - run.y * floor((n + 0.5) / run.y)';
  return [
    pace,
    ...varyingParts('skipped', offset),
    {
      uniforms: { run: [first, count] },
      vertexHead: `uniform vec2 run; float frameAt(float n) { return run.x + ${within}; }`,
      vertex: `
        float inRun = ${place}, frame = frameAt(floor(inRun));
        ${blend ? 'float nextFrame = frameAt(floor(inRun) + 1.0); frameMix = fract(inRun);' : ''}`,
    },
  ];
}
