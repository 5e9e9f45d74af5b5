// The render modes that draw each particle as a quad or as a mesh.
import { colorsOf, framesOf, sizesOf, spinOf } from './appearance.js';
import { toColoring } from './colors.js';
import type { Material } from './material.js';
import { MODE, type Particles, type Source, startValue } from './source.js';
import { type Geometry, unitSquare } from './surfaces.js';
import { toTurning } from './turning.js';
import {
  between,
  isFixed,
  isZero,
  scaled,
  toRange,
  toVarying,
  type Value,
  type Varying,
} from './values.js';

type Draw = NonNullable<Particles['draw']>;
type Quad = Extract<Draw, { type: 'billboard' }>;
type Surface = Pick<Quad, 'blend' | 'depthWrite' | 'texture' | 'frames' | 'soft'>;

export function toSurface(source: Source, { blend, depthWrite, texture }: Material): Surface {
  const { ps, note } = source;
  const soft = ps.get('softParticles').flag() && Math.max(ps.get('softFarFade').number(0), 0);
  if (soft && Math.abs(ps.get('softNearFade').number(0)) > 0.2 * soft) {
    note('is soft, and fades out at the scene, not at its softNearFade');
  }
  return {
    blend,
    depthWrite,
    texture: texture ?? 'glow',
    frames: typeof texture === 'object' ? framesOf(source) : undefined,
    soft: soft || undefined,
  };
}

/** `motion` is what has been converted of how the particles move. */
export function toLook(source: Source, material: Material, motion: Partial<Particles>): Draw {
  const { ps, scene, note } = source;
  const mode = ps.get('renderMode').number(MODE.billboard);
  const named = ps.get('instancingGeometry');
  const held = scene.geometry(named);
  if (!held && named.exists && (mode === MODE.mesh || scene.find('geometries', named).exists)) {
    note('is drawn with a mesh that the file does not hold, and is a square instead');
  }
  const geometry = held ?? unitSquare();

  const { start, overLife } = colorsOf(source, material.opacity);
  const lit = material.litColor;
  const tinted = start.map((x, i) => x * (lit?.[i % 4] ?? 1));
  const common = { ...toColoring(tinted, overLife, note), ...toSurface(source, material) };
  if (mode !== MODE.mesh)
    return { type: 'billboard', ...common, ...toQuad(source, mode, geometry) };

  if (lit) note("is lit by one fixed light, in place of the scene's");
  const { positions, indices, uvs } = geometry;
  const isTextured = typeof material.texture === 'object';
  if (isTextured && material.repeats && uvs.some((x) => x < -0.01 || x > 1.01)) {
    note('has a picture that repeats across its mesh, which it does not here');
  }
  const veers = motion.forces?.some((force) => 'type' in force && !force.type.startsWith('speed'));
  const [size, width, height, depth] = toSides(sizesOf(source), scaleOf(source), source);
  return {
    type: 'mesh',
    ...{ ...common, size, width, height, depth },
    ...toTurning(source, !!motion.velocity, !!veers),
    unlit: !lit,
    side: material.side === 'both' ? undefined : material.side,
    geometry: { positions, indices, uvs: uvs.map((x, i) => (i % 2 ? 1 - x : x)) },
  };
}

export function scaleOf({ scalesSize, placement }: Source): number[] {
  return placement.scale.map((x) => (scalesSize ? Math.abs(x) : 1));
}

/** A size, and what multiplies it along each axis. */
function toSides(sizes: Value[], scales: number[], { note }: Source): (Varying | undefined)[] {
  const write = (side: Value): Varying | undefined =>
    isFixed(side) && Math.abs(side.min - 1) < 1e-6 ? undefined : toVarying(side, note);
  if (sizes[0] !== sizes[1]) return [1, ...scales.map((x, i) => write(scaled(sizes[i], x)))];
  const most = Math.max(...scales) || 1;
  return [toVarying(scaled(sizes[0], most), note), ...scales.map((x) => write(between(x / most)))];
}

function toQuad(source: Source, mode: number, geometry: Geometry): Partial<Quad> {
  const { ps, note } = source;
  const [[left, right], [bottom, top]] = [0, 1].map((axis) => {
    const all = geometry.positions.filter((_, i) => i % 3 === axis);
    return [all.reduce((a, b) => Math.min(a, b)), all.reduce((a, b) => Math.max(a, b))];
  });
  if (geometry.indices.length !== 6)
    note('has a geometry that faces the eye, and is a quad instead');
  const [across, up] = [right - left || 1, top - bottom || 1];
  const pivot = { x: -(left + right) / 2 / across, y: -(bottom + top) / 2 / up };
  const [sizes, [scaleX, scaleY]] = [sizesOf(source), scaleOf(source)];

  if (mode === MODE.stretched) {
    // length = size × (lengthFactor + speedFactor × speed), back from the particle. The size is the
    // mean of x and y, and the picture's left is the head.
    const settings = ps.get('rendererEmitterSettings');
    const perSpeed = ps.get('speedFactor').or(settings.get('speedFactor')).number(0);
    const factor = settings.get('lengthFactor').number(0);
    const [x, y] = [scaled(sizes[0], scaleX), scaled(sizes[1], scaleY)];
    if (sizes[0] !== sizes[1] && y.curve)
      note('is stretched, and its size follows only the x curve');
    const mean = { ...between((x.min + y.min) / 2, (x.max + y.max) / 2), curve: x.curve };
    const [size, width, height] = toSides([mean, mean], [across, up], source);
    return {
      ...{ size, width, height, rotation: -Math.PI / 2, align: 'velocity' },
      pivot: { x: pivot.x - 0.5 / across, y: pivot.y },
      stretch: { factor, perSpeed: perSpeed || 0.001 },
    };
  }

  const [size, width, height] = toSides(sizes, [scaleX * across, scaleY * up], source);
  // A quad ignores a rotation about three axes.
  const given = ps.get('startRotation');
  const isAngle =
    typeof given.value !== 'object' || !/^(AxisAngle|Euler|RandomQuat)$/.test(given.type);
  const rotation = isAngle ? startValue(source, 'startRotation', 'start rotation') : between(0);
  const spin = spinOf(source);
  if (!Object.values(MODE).includes(mode)) note(`has the unknown render mode ${mode}`);
  return {
    ...{ size, width, height, facing: 'screen' },
    align: mode === MODE.horizontal ? 'level' : mode === MODE.vertical ? 'upright' : undefined,
    pivot: pivot.x || pivot.y ? pivot : undefined,
    rotation: isZero(rotation) ? undefined : toRange(rotation),
    spin: isZero(spin) ? undefined : toVarying(spin, note),
  };
}
