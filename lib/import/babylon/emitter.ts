// Where a Babylon.js particle is born, and its direction, which the emit power then multiplies.
import { show } from '../../core/check.js';
import type { Fields } from '../fields.js';
import { around, between, brief, clamp, type Layer, round } from '../values.js';
import type { Nodes } from './scene.js';
import { type System, vectorOf } from './system.js';

export type Start = Required<Pick<Layer, 'position' | 'velocity'>>;
type Box = { type: 'box'; min: number[]; max: number[] };

const UP = [0, 1, 0];
const POINT = { type: 'point' } as const;

export function startOf({ file, note }: System, nodes: Nodes): Start {
  // The oldest files have only a box, and hold it among their other keys.
  const shape = file.has('particleEmitterType') ? file.record('particleEmitterType') : file;
  const type = (shape.text('type') || 'Box').replace(/(Particle)?Emitter$/, '');
  const directed = boxOf(shape, 'direction1', 'direction2', UP, UP);
  const radius = Math.abs(shape.number('radius', 1));
  const depth = clamp(shape.number('radiusRange', 1), 0, 1);
  const radii = brief(between(radius * (1 - depth), radius));
  const stray = shape.number('directionRandomizer', 0);

  // direction = normalize(outward + a random vector from 0 to stray on each axis)
  const jitter = stray ? { jitter: cornersOf([0, 0, 0], [stray, stray, -stray]) } : {};
  const outward = type.endsWith('Directed') ? directed : ({ type: 'radial', ...jitter } as const);

  switch (type.replace(/Directed$/, '')) {
    case 'Point':
      return { position: POINT, velocity: directed };
    case 'Sphere':
    case 'Hemispheric': {
      const half = type === 'Hemispheric' && { angle: Math.PI / 2 };
      // A particle at the very centre would have no way out.
      const position = { type: 'sphere', radius: radii || 1e-6, shell: true, ...half } as const;
      return { position, velocity: outward };
    }
    case 'Cylinder': {
      const height = Math.abs(shape.number('height', 1));
      // It turns by up to stray × π/2 about the axis, and rises by up to stray / 2.
      const reach = [1.4, 0.7, 1.4].map((part) => round(part * stray));
      const turned = stray
        ? {
            jitter: cornersOf(
              reach.map((part) => -part),
              reach,
            ),
          }
        : {};
      return {
        position: { type: 'cylinder', radius, height, thickness: depth },
        velocity: type === 'Cylinder' ? { type: 'normal', ...turned } : directed,
      };
    }
    case 'Cone': {
      const angle = shape.number('angle', Math.PI);
      const height = angle === 0 ? 1 : round(clamp(radius / Math.tan(angle / 2), -1e9, 1e9));
      const axis = { direction: [0, height < 0 ? -1 : 1, 0], height: Math.abs(height) };
      return {
        position: { type: 'cone', ...axis, radius: radii, along: alongOf(shape) },
        velocity: outward,
      };
    }
    case 'Mesh': {
      const id = shape.text('meshId');
      const fate = nodes.has(id) ? 'is left out' : 'is not in the file';
      note(`the mesh ${show(id)} ${fate}, so particles are born at a point.`);
      return { position: POINT, velocity: directed };
    }
    case 'Custom':
      note(
        'its emitter is code, which a file does not hold, so particles are born still, at a point.',
      );
      return { position: POINT, velocity: POINT };
  }
  if (type !== 'Box') note(`the emitter ${show(type)} is unknown, and is taken as a box.`);
  const position = boxOf(shape, 'minEmitBox', 'maxEmitBox', [-0.5, -0.5, -0.5], [0.5, 0.5, 0.5]);
  return { position, velocity: directed };
}

/**
 * The share of a cone's height is 1 - u², with u even from 0 to heightRange. The even range with
 * the same mean and variance is 1 - heightRange² (1/3 ± √(4/15)).
 */
function alongOf(shape: Fields): number | { min: number; max: number } {
  if (shape.flag('emitFromSpawnPointOnly')) return 0.0001;
  const square = clamp(shape.number('heightRange', 1), 0, 1) ** 2;
  return brief(around(1 - square / 3, square * Math.sqrt(4 / 15)));
}

function boxOf(shape: Fields, from: string, to: string, low: number[], high: number[]): Box {
  return { type: 'box', ...cornersOf(vectorOf(shape, from, low), vectorOf(shape, to, high)) };
}

function cornersOf(a: number[], b: number[]): { min: number[]; max: number[] } {
  const spans = a.map((part, i) => between(part, b[i]));
  return { min: spans.map(({ min }) => min), max: spans.map(({ max }) => max) };
}
