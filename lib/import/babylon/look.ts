// How a Babylon.js particle is drawn: its quad, and its colour.
import type { Pictures } from '../pictures/index.js';
import {
  between,
  type Billboard,
  brief,
  clamp,
  isZero,
  round,
  type Span,
  times,
} from '../values.js';
import type { Start } from './emitter.js';
import { pictureOf } from './picture.js';
import { curveOf, factorsOf, type Keys, keysOf, overDuration, overLife } from './system.js';
import { spanOf, type System } from './system.js';

const [ONE_ONE, STANDARD, ADD, MULTIPLY, MULTIPLY_ADD, SUBTRACT, SCREEN] = [0, 1, 2, 3, 4, -1, 10];
const BLENDS: Record<number, Billboard['blend']> = {
  ...{ [ONE_ONE]: 'additive', [STANDARD]: 'alpha', [ADD]: 'additive' },
  ...{ [MULTIPLY]: 'multiply', [SCREEN]: 'screen' },
};
/** By billboardMode: about y, stretched, and stretched in the particle's own frame. */
const ALIGNS: Record<number, Billboard['align']> = { 2: 'upright', 8: 'velocity', 9: 'velocity' };

export async function lookOf(system: System, start: Start, pictures: Pictures): Promise<Billboard> {
  const { file, pace, note } = system;
  const mode = file.number('blendMode', ONE_ONE);
  const blend = BLENDS[mode] ?? (mode === SUBTRACT ? 'subtract' : 'alpha');
  if (!BLENDS[mode]) {
    const name = mode === MULTIPLY_ADD ? 'multiply-add' : `number ${mode}`;
    note(`the blend mode ${name} is drawn as our nearest, "${blend}".`);
  }
  const ignoresAlpha = mode === ONE_ONE || mode === SCREEN || mode === SUBTRACT;

  // Babylon.js reads the four scales only if the first is not 0.
  const scales = ['ScaleX', 'ScaleY'].map((name) => spanOf(file, name, 1));
  if (!file.number('minScaleX', 0)) scales.fill(between(1, 1));
  const [width, height] = scales.map((scale) => brief(unsigned(scale)));

  // A quad that faces its direction is seen from behind, so it is mirrored and turns the other way.
  const aligned = alignOf(system, start);
  const isBehind = !file.flag('isBillboardBased', true);
  const sign = isBehind ? -1 : 1;
  const quarter = aligned.align === 'level' ? Math.PI / 2 : 0;
  const { min, max } = times(spanOf(file, 'InitialRotation', 0), sign);
  const spins = factorsOf(system, 'angularSpeedGradients', (speed) => speed * sign * pace);
  const spin = times(spanOf(file, 'AngularSpeed', 0), sign * pace);
  const mirrors = [scales[0].max < 0 !== isBehind, scales[1].max < 0];

  return {
    type: 'billboard',
    ...aligned,
    size: sizeOf(system),
    ...((width !== 1 || height !== 1) && { width, height }),
    rotation: brief(between(min + quarter, max + quarter)),
    spin: spins.length > 0 ? curveOf(system, spins) : brief(spin),
    ...colorOf(system, ignoresAlpha),
    blend,
    ...(await pictureOf(system, pictures, { mirrors, ignoresAlpha })),
  };
}

function unsigned({ min, max }: Span): Span {
  return min * max >= 0 ? between(Math.abs(min), Math.abs(max)) : between(0, Math.max(-min, max));
}

/** A gradient takes the place of minSize and maxSize. */
function sizeOf(system: System): Billboard['size'] {
  const plain = unsigned(spanOf(system.file, 'Size', 1));
  const keys = factorsOf(system, 'sizeGradients', Math.abs);
  const given = overDuration(system, 'startSizeGradients', 'the starting size');
  const factor = given && unsigned(given);
  if (keys.length > 0) return { ...factor, ...curveOf(system, keys) };
  return factor ? { ...factor, overLife: [[0, brief(plain)]] } : brief(plain);
}

function alignOf(
  system: System,
  { velocity }: Start,
): Pick<Billboard, 'facing' | 'align' | 'normal'> {
  const { file } = system;
  const mode = file.number('billboardMode', 7);
  const align = ALIGNS[mode];
  if (file.flag('isBillboardBased', true)) {
    return { ...(align && { align }), facing: mode === 2 || mode === 9 ? 'eye' : 'screen' };
  }

  // Without emit power, or on the GPU, it keeps facing the direction that it was born with.
  const keeps = system.isGpu || isZero(spanOf(file, 'EmitPower', 1));
  const isFixed = 'min' in velocity && `${velocity.min}` === `${velocity.max}`;
  const falls = file.numbers('gravity', [0, 0, 0]).some(Boolean);
  if (isFixed && (keeps || !falls)) {
    const [x, y, z] = velocity.min as number[];
    if (x !== 0 || z !== 0) return { align: 'emitter', normal: [x, y, z] };
    // Babylon.js leans a direction that is straight up or down a little toward +x.
    const isLevel = y > 0 && !file.flag('isLocal');
    return isLevel ? { align: 'level' } : { align: 'emitter', normal: [0.001, Math.sign(y), 0] };
  }
  if (keeps && falls)
    system.note('quads turn as they fall, and do not keep their first direction.');
  return { align: 'ahead' };
}

/** From between color1 and color2 to colorDead, unless there is a gradient. */
function colorOf(system: System, ignoresAlpha: boolean): Pick<Billboard, 'color' | 'brightness'> {
  const { file } = system;
  const white = [1, 1, 1, 1];
  const gradient = keysOf(system, 'colorGradients', (key) => {
    const first = key.numbers(key.has('color1') ? 'color1' : 'color', white);
    return [first, key.numbers('color2', first)];
  });
  const dead = file.numbers('colorDead', [0, 0, 0, 1]);
  const plain: Keys<number[][]> = [
    [0, [file.numbers('color1', white), file.numbers('color2', white)]],
    [1, [dead, dead]],
  ];
  const keys = gradient.length > 0 ? gradient : plain;

  // Our colours end at 1, and brightness takes them further.
  const channels = keys.flatMap(([, pair]) => pair.flatMap((color) => color.slice(0, 3)));
  const brightness = Math.max(1, ...channels);
  const toOurs = (color: number[]): number[] =>
    color.map((part, c) => round(clamp(c < 3 ? part / brightness : ignoresAlpha ? 1 : part, 0, 1)));
  const ours = keys.map(([time, pair]): [number, number[] | { min: number[]; max: number[] }] => {
    const [min, max] = pair.map(toOurs);
    return [time, `${min}` === `${max}` ? min : { min, max }];
  });
  return { color: overLife(system, ours), ...(brightness > 1 && { brightness }) };
}
