// A file gives OpenGL's two factors:  screen = source × particle + destination × screen.
//
// All runtimes but Cocos Creator load the picture with premultiplied alpha, so a source factor of
// alpha counts it twice. Starling premultiplies the particle's colour too. cocos2d does so only for
// its usual pair, and Solar2D never.
import type { Fields } from '../fields.js';
import type { Notes } from '../notes.js';
import type { Billboard } from '../values.js';
import { isCocos, type Runtime } from './runtime.js';

const [ZERO, ONE] = [0, 1];
const [COLOR, NOT_COLOR, ALPHA, NOT_ALPHA] = [768, 769, 770, 771];
const [SCREEN_ALPHA, NOT_SCREEN_ALPHA, SCREEN_COLOR, NOT_SCREEN_COLOR] = [772, 773, 774, 775];

type Blend = NonNullable<Billboard['blend']>;

/** The pairs that are one of our blends. */
const PAIRS: [number, number, Blend][] = [
  [ONE, ONE, 'additive'],
  [ALPHA, ONE, 'additive'],
  [ONE, NOT_ALPHA, 'alpha'],
  [ALPHA, NOT_ALPHA, 'alpha'],
  [ONE, NOT_COLOR, 'screen'],
  [NOT_SCREEN_COLOR, ONE, 'screen'],
  [SCREEN_COLOR, NOT_ALPHA, 'multiply'],
  [SCREEN_COLOR, ZERO, 'multiply'],
  [ZERO, COLOR, 'multiply'],
];

/** For other pairs, the nearest by the destination. */
const NEAREST: Record<number, Blend> = {
  [ONE]: 'additive',
  [COLOR]: 'additive',
  [NOT_COLOR]: 'screen',
};

/** Our blend, and how often the picture's alpha and the particle's multiply its colour. */
export function blendOf(
  file: Fields,
  runtime: Runtime,
  isFaded: boolean,
  notes: Notes,
): { blend: Blend; textureAlpha: number; colorAlpha: number } {
  const given = [
    file.number('blendFuncSource', ONE),
    file.number('blendFuncDestination', NOT_ALPHA),
  ];
  // The screen is opaque.
  const [source, destination] = given.map((factor) =>
    factor === SCREEN_ALPHA ? ONE : factor === NOT_SCREEN_ALPHA ? ZERO : factor,
  );
  const exact = PAIRS.find((pair) => pair[0] === source && pair[1] === destination)?.[2];
  const blend = exact ?? NEAREST[destination] ?? 'alpha';
  const isUsual = isCocos(runtime) && given[0] === ONE && given[1] === NOT_ALPHA;
  const colorAlpha = Number(runtime === 'Starling' || isUsual) + Number(source === ALPHA);

  // Such a particle would add its full colour, however little it hides.
  const glows = colorAlpha === 0 && destination === NOT_ALPHA && isFaded;
  if (!exact || glows) {
    notes.add(
      `The blend factors ${given.join(' and ')} are drawn as our nearest blend, "${blend}".`,
    );
  }
  const isOpaque = exact === 'multiply' && destination !== NOT_ALPHA;
  return {
    blend,
    textureAlpha: isOpaque ? 0 : source === ALPHA && runtime !== 'Creator' ? 2 : 1,
    colorAlpha: glows ? 1 : colorAlpha,
  };
}
