// The `draw` part of a description.
import { type InferOutput, optional, union } from 'valibot';
import { describeChoices, isList, isNumber, isNumbers, isRecord } from '../../../core/check.js';
import { BLEND_MODES } from '../../../core/types.js';
import type { Picture } from '../../../render/looks/look.js';
import { isPictureName, PICTURE_NAMES } from '../../../render/pictures.js';
import {
  choice,
  direction,
  type Field,
  flag,
  integer,
  leaf,
  number,
  range,
  record,
} from '../../schema/fields.js';
import { defineModule, oneOf } from '../../schema/module.js';
import { varying, varyingColor } from '../../schema/varying.js';

function isPicture(value: unknown): boolean {
  return isPictureName(value) || (isRecord(value) && 'width' in value);
}

const texture = leaf<Picture>(
  {
    kind: 'texture',
    about: "A built-in picture's name, a texture, or a list of these to use as frames.",
    legal: `${describeChoices(PICTURE_NAMES)}, a texture, or a list of 1 to 256 of these`,
    choices: PICTURE_NAMES,
  },
  (x) => (Array.isArray(x) ? isNumber(x.length, 1, 256) && x.every(isPicture) : isPicture(x)),
);

const frames = record({
  columns: optional(integer('How many frames the texture has across.', 1, 16), 1),
  rows: optional(integer('How many frames the texture has down.', 1, 16), 1),
  play: optional(choice('One frame for life, or all in turn.', ['random', 'flipbook']), 'random'),
  loops: optional(number('How often a flipbook plays in one life.', { min: 0, usual: [0, 8] }), 1),
});

const blend = choice('How the colour meets what is already drawn.', BLEND_MODES);
const depthWrite = flag('Whether particles hide what is drawn behind them later.');

const SURFACE = {
  color: optional(varyingColor('Multiplies the texture.'), [1, 1, 1, 1]),
  blend: optional(blend, 'alpha'),
  depthWrite: optional(depthWrite, false),
  texture: optional(texture, 'disc'),
  frames: optional(frames, {}),
};

const TURNING = {
  rotation: optional(range('The angle at birth, in radians.', { usual: [0, 6.28] }), 0),
  spin: optional(varying('Radians a second.', { usual: [-15, 15] }), 0),
};

function numbers(about: string, group: number): Field<ArrayLike<number>, number[]> {
  const legal = `a flat list of finite numbers, ${group} at a time`;
  const test = (x: unknown): boolean =>
    isList(x) && x.length > 0 && x.length % group === 0 && isNumbers(x, x.length);
  return leaf({ kind: 'numbers', about, legal, min: group }, test);
}

const geometry = record({
  positions: numbers('x, y, z for each vertex.', 3),
  indices: optional(numbers('Three vertices for each triangle. Default: all, in order.', 3)),
  normals: optional(numbers('x, y, z for each vertex. Default: from the triangles.', 3)),
  uvs: optional(numbers("u, v for each vertex, from the texture's top left.", 2)),
});

function isWhole({ positions, indices, normals, uvs }: InferOutput<typeof geometry>): boolean {
  const count = positions.length / 3;
  const isVertex = (index: number): boolean =>
    Number.isInteger(index) && index >= 0 && index < count;
  return (
    (indices ? indices.every(isVertex) : count % 3 === 0) &&
    (!normals || normals.length === 3 * count) &&
    (!uvs || uvs.length === 2 * count)
  );
}

const TETRAHEDRON = {
  positions: [1, 1, 1, 1, -1, -1, -1, 1, -1, -1, -1, 1],
  indices: [0, 1, 2, 0, 3, 1, 0, 2, 3, 1, 3, 2],
};

/** A look is data for the draw shader, so there is no formula to build. */
const build = (): void => {};

export const looks = oneOf('How particles are drawn.', [
  defineModule({
    type: 'billboard',
    about: 'A square that turns toward the viewer.',
    options: {
      size: optional(varying('Its side, in world units.', { min: 0, usual: [0, 3] }), 0.1),
      facing: optional(
        choice('Toward the eye, or parallel to the screen.', ['eye', 'screen']),
        'eye',
      ),
      ...TURNING,
      ...SURFACE,
    },
    build,
  }),
  defineModule({
    type: 'point',
    about: 'A point sprite: the cheapest look, but the driver caps its size.',
    options: {
      size: optional(
        varying('pixels = viewportHeight × size / distance.', { min: 0, usual: [0, 3] }),
        0.1,
      ),
      scale: optional(flag('Off: size is in pixels at any distance.'), true),
      worldSize: optional(
        flag('On: size is in world units under any projection, whatever scale is.'),
        false,
      ),
      ...SURFACE,
    },
    build,
  }),
  defineModule({
    type: 'streak',
    about: 'A line of even width on the screen.',
    options: {
      along: optional(
        choice('From p - length × v to p, or from p to p + length × the constant acceleration.', [
          'velocity',
          'acceleration',
        ]),
        'velocity',
      ),
      length: optional(
        number('Multiplies the velocity or the acceleration.', { min: 0, usual: [0, 0.5] }),
        0.07,
      ),
      width: optional(varying('In pixels.', { min: 0 }), 1),
      ...SURFACE,
      texture: optional(texture, 'square'),
    },
    build,
  }),
  defineModule({
    type: 'mesh',
    about: 'Your own triangles, lit by Blinn-Phong.',
    options: {
      geometry,
      size: optional(varying('Multiplies the geometry.', { min: 0, usual: [0, 3] }), 1),
      axis: optional(
        union(
          [direction('What it turns about.'), choice('Another for each particle.', ['random'])],
          '3 finite numbers, not all 0, or "random"',
        ),
        [1, 0, 0],
      ),
      light: optional(direction('Toward the light.'), [1, 2, 1]),
      ...TURNING,
      ...SURFACE,
      blend: optional(blend, 'none'),
      depthWrite: optional(depthWrite, true),
      texture: optional(texture, 'square'),
    },
    example: { geometry: TETRAHEDRON, size: 0.1 },
    rule: [
      ({ geometry }) => isWhole(geometry),
      'given a geometry of whole triangles, with indices in range and a normal and uv for every vertex or none',
    ],
    build,
  }),
  defineModule({
    type: 'none',
    about: 'Unseen: for particles that only have children.',
    options: {},
    build,
  }),
]);

export type Draw = InferOutput<typeof looks.schema>;
