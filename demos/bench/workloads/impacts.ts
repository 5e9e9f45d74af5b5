// A game effect of six layers, played 100 times.
import { effects } from 'psystem';
import { type Home, ownCanvas } from '../contenders/libraries.js';
import type { Peers, Place, Show } from '../library.js';
import { RACE } from '../race.js';
import { checkAlive, placeOf } from './entries.js';
import { threeScene } from './in-three.js';
import { keepPlaying, showEffect } from './replays.js';
import type { Entry, Workload } from './workload.js';

const COPIES = 100;
/** Its dust lives for up to 78 frames. */
const RHYTHM = { period: 80, isReplayed: true, settling: 80 };

const place = (copy: number): Place => placeOf(copy, COPIES);

/** alive = plays a second × the sum over the layers of mean births × mean life */
function expectedParticles(): number {
  let sum = 0;
  for (const { emit, life } of [effects.impact, ...effects.impact.layers!]) {
    const [{ count, upTo = count }] = emit.bursts!;
    sum += ((count + upTo) / 2) * (typeof life === 'number' ? life : (life.min + life.max) / 2);
  }
  return (COPIES / (RHYTHM.period * RACE.dt)) * sum;
}

function entry(name: string, open: (gl: WebGL2RenderingContext) => Show): Entry {
  return {
    name,
    start(gl, note) {
      const show = open(gl);
      const { run, particles, lit } = keepPlaying(gl, show, RHYTHM, COPIES);
      if (lit < 5000) throw new Error(`${name} lit only ${lit} pixels`);
      checkAlive(name, particles, expectedParticles(), 0.05);
      note(`${name}: ${Math.round(particles).toLocaleString('en')} particles.`);
      return { run, units: 1, dispose: show.dispose };
    },
  };
}

export function impacts(peers?: Peers): Workload {
  const ours = (name: string, home: Home): Entry =>
    entry(name, (gl) => showEffect(home.open(gl), effects.impact, 'simd', place));
  const own = [ours('simd', ownCanvas()), ours('simd, in three.js', threeScene)];
  const others = peers ? [entry(peers.quarks.name, (gl) => peers.quarksImpacts(gl, place))] : [];
  const against = others.map(({ name }) => name);
  return {
    title: `An impact of six layers, played ${COPIES} times`,
    unit: 'ms a frame',
    figures: ['main', 'drawn', 'cpu'],
    entries: [...others, ...own],
    comparisons: own.map(({ name }) => ({ of: name, against, as: 'faster', target: 4 })),
  };
}
