// Has three.quarks save files and play them, to compare with what we make of them.
import assert from 'node:assert/strict';
import * as THREE from 'three';
import * as Q from 'three.quarks';
import { importEffect } from '../../lib/import/index.js';
import { createRandom, Effect } from '../../lib/index.js';
import { familyOf } from './effect-tools.js';

export const constant = (value) => new Q.ConstantValue(value);
export const interval = (a, b) => new Q.IntervalValue(a, b);
export const bezier = (...points) => new Q.PiecewiseBezier([[new Q.Bezier(...points), 0]]);
export const burst = (count, time = 0, probability = 1) => ({
  ...{ time, probability, cycle: 1, interval: 0.01 },
  count: typeof count === 'number' ? constant(count) : count,
});

// With its first `Noise`, three.quarks draws the 100 curves that all later ones share. Their mean is
// not quite 0, so it is drawn here, from a seed, and not by whichever test file loads first.
const { random } = Math;
Math.random = createRandom('noise');
new Q.Noise(constant(1), constant(1));
Math.random = random;

export const v = (...xyz) => new Q.Vector3(...xyz);
export const material = (options) => new THREE.MeshBasicMaterial({ transparent: true, ...options });
export const systemIn = (file) => file.object.children[0].ps;
export const gradient = (from, to) =>
  new Q.Gradient(
    [
      [v(...from), 0.2],
      [v(...to), 0.9],
    ],
    [
      [0, 0],
      [1, 0.3],
      [0, 1],
    ],
  );
/** Two pixels by two, whose reds count up from the bottom left. */
export const picture = () =>
  Object.assign(
    new THREE.DataTexture(Uint8Array.from([1, 2, 3, 4].flatMap((r) => [r, 0, 0, 255])), 2, 2),
    { magFilter: THREE.LinearFilter },
  );

/** By default, one burst of particles that set off from a small ball and live for a second. */
export function emitter(options = {}) {
  return new Q.ParticleSystem({
    ...{ looping: false, worldSpace: true, shape: new Q.SphereEmitter({ radius: 0.5 }) },
    ...{ startLife: constant(1), startSpeed: constant(2) },
    ...{ emissionOverTime: constant(0), emissionBursts: [burst(1500)] },
    material: new THREE.MeshBasicMaterial({ transparent: true, side: THREE.DoubleSide }),
    ...options,
  }).emitter;
}

/** The parsed file that holds these objects. */
export function save(...objects) {
  const group = new THREE.Group().add(...objects);
  group.updateMatrixWorld();
  return JSON.parse(JSON.stringify(group.toJSON()));
}

/** The description of a file that must come in with no note. */
export async function whole(file) {
  const { description, notes } = await importEffect(file);
  assert.deepEqual(notes, []);
  return description;
}

/** How many points there are, their centre, and their standard deviation along each axis. */
function spreadOf(points) {
  const mean = (f) => points.reduce((sum, p) => sum + f(p), 0) / (points.length || 1);
  const center = [0, 1, 2].map((i) => mean((p) => p[i]));
  const deviation = center.map((c, i) => Math.sqrt(mean((p) => (p[i] - c) ** 2)));
  return { count: points.length, center, deviation };
}

/** The spread of the living particles at each of these frames, at 60 a second. */
export function playTheirs(file, frames, copies = 1) {
  const [scene, systems] = [new THREE.Scene(), []];
  // Node has no images to load.
  const bare = { ...file, images: [], textures: [] };
  bare.materials = file.materials?.map((material) => ({ ...material, map: undefined }));
  for (let i = 0; i < copies; i++) scene.add(new Q.QuarksLoader().parse(structuredClone(bare)));
  scene.updateMatrixWorld();
  scene.traverse(({ system }) => system && systems.push(system));
  const placesOf = ({ particles, particleNum, worldSpace, emitter }) =>
    particles
      .slice(0, particleNum)
      .filter(({ died }) => !died)
      .map(({ position, parentMatrix = emitter.matrixWorld }) =>
        (worldSpace ? position : position.clone().applyMatrix4(parentMatrix)).toArray(),
      );
  return atFrames(
    frames,
    () => systems.forEach((system) => system.update(1 / 60)),
    () => systems.flatMap(placesOf),
  );
}

export function playOurs(description, frames, copies = 1) {
  const effect = new Effect(description, { seed: 1, backend: 'js' });
  for (let i = 1; i < copies; i++) effect.play();
  const placesOf = ({ count, position }) =>
    Array.from({ length: count }, (_, i) => position.subarray(3 * i, 3 * i + 3));
  return atFrames(
    frames,
    () => effect.update(1 / 60),
    () => familyOf(effect).flatMap((one) => placesOf(one.snapshot())),
  );
}

function atFrames(frames, step, places) {
  let frame = 0;
  return frames.map((goal) => {
    for (; frame < goal; frame++) step();
    return spreadOf(places());
  });
}

/** The worst differences: in count as a share of the greatest, and in place as one of the spread. */
export function disagreement(theirs, ours) {
  const most = Math.max(...theirs.map(({ count }) => count));
  const result = { count: 0, place: 0 };
  theirs.forEach((a, i) => {
    const b = ours[i];
    result.count = Math.max(result.count, Math.abs(a.count - b.count) / most);
    if (a.count < most / 10) return;
    const size = Math.max(Math.hypot(...a.deviation), Math.hypot(...a.center) / 4, 1e-3);
    for (const key of ['center', 'deviation']) {
      const error = Math.hypot(...a[key].map((x, axis) => x - b[key][axis]));
      result.place = Math.max(result.place, error / size);
    }
  });
  return result;
}
