// A shipped effect or an effect file, on each back end.
import { type CameraOptions, Effect, type EffectDescription, effects, parseEffect } from 'psystem';
import { allLayers, boundsOf, timingOf } from '../../editor/measure.js';
import { messageOf } from '../../site/dom.js';
import { ownCanvas } from '../contenders/libraries.js';
import type { Place } from '../library.js';
import { RACE } from '../race.js';
import { meanOf } from '../results.js';
import { countAlive, type Rhythm, showEffect } from '../workloads/replays.js';
import type { Subject, Work } from './subject.js';

export const SHIPPED = Object.keys(effects) as (keyof typeof effects)[];

/** Takes fireWall, or fire-wall as the gallery spells it. */
export function findShipped(name: string): keyof typeof effects | undefined {
  return SHIPPED.find((one) => one.toLowerCase() === name.replaceAll('-', '').toLowerCase());
}

export function readEffect({ name, file }: NonNullable<Work['effect']>): EffectDescription {
  if (file === undefined) return effects[findShipped(name)!];
  try {
    return parseEffect(file);
  } catch (cause) {
    throw new RangeError(`${name} is not a good effect file. ${messageOf(cause)}`, { cause });
  }
}

const framesIn = (seconds: number): number => Math.max(Math.ceil(seconds / RACE.dt), 1);

/** Once round a circle of radius 1 each second. */
function circling(copy: number, time: number): Place {
  const angle = 2 * Math.PI * time + copy;
  return [Math.cos(angle), Math.sin(angle), 0];
}

function rhythmOf(description: EffectDescription): Rhythm {
  const { length, isEndless } = timingOf(description);
  if (!isEndless) return { period: framesIn(length), isReplayed: true, settling: 0 };
  const loops = allLayers(description).map(({ emit }) => (emit.loop ? emit.duration! : 0));
  const period = framesIn(Math.min(Math.max(...loops), length));
  return { period, isReplayed: false, settling: framesIn(length) };
}

/** The mean over a period, from up to 60 moments. */
function particlesOf(description: EffectDescription, rhythm: Rhythm, isMoving: boolean): number {
  const effect = new Effect(description, { seed: 'race', position: circling(0, 0) });
  const counts: number[] = [];
  for (let frame = -rhythm.settling; frame < rhythm.period; frame++) {
    if (isMoving) effect.moveTo(circling(0, effect.age + RACE.dt));
    effect.update(RACE.dt);
    if (frame >= 0 && frame % Math.ceil(rhythm.period / 60) === 0) counts.push(countAlive(effect));
  }
  return meanOf(counts);
}

export function subjectsOfEffect(chosen: NonNullable<Work['effect']>): {
  backends: Subject[];
  camera: CameraOptions;
} {
  const description = readEffect(chosen);
  const rhythm = rhythmOf(description);
  // A trail has births only while its emitter moves.
  const isMoving = allLayers(description).some(({ emit }) => emit.perDistance);
  const placeOf = isMoving ? circling : (): Place => [0, 0, 0];
  const particles = particlesOf(description, rhythm, isMoving);
  if (particles === 0) throw new RangeError(`${chosen.name} has no living particles to time`);

  const backends = (['js', 'simd', 'gpu'] as const).map((backend): Subject => ({
    ...{ name: backend, rhythm, particles },
    open(gl, camera, note) {
      const home = ownCanvas({}, camera).open(gl);
      const show = showEffect(home, description, backend, placeOf, isMoving);
      if (show.effect.backend === backend) return show;
      note(`${backend} is left out: here this effect falls back to ${show.effect.backend}.`);
      show.dispose();
      return undefined;
    },
  }));

  // distance = radius / sin(fov / 2), at which a ball just fills the picture's height
  const { center, radius } = boundsOf(new Effect(description, { seed: 'race' }), description);
  const distance = (radius + (isMoving ? 1 : 0)) / Math.sin(RACE.fov / 2);
  const [x, y, z] = center;
  const camera: CameraOptions = {
    ...{ position: [x, y, z + distance], target: [x, y, z] },
    ...{ fov: RACE.fov, near: distance / 100, far: 10 * distance },
  };
  return { backends, camera };
}
