// A life is a hash of the birth number. So whether particles have lived theirs out can be told
// from the log alone, with no need to wait for the GPU or to tell one emitter's from another's.
import { hash } from '../../kernel/integer.js';
import type { BirthLog } from '../births/birth-log.js';
import { lifeRange } from '../compile/life-cycle.js';
import { hasTimetable, lateness } from '../compile/moments.js';
import { type Layer, type ParticleKind, type Program, spanOf } from '../compile/program.js';
import { sharesLife } from '../compile/ribbon.js';
import { KIND_SALT } from '../compile/uniforms.js';
import type { Child } from '../description.js';
import { TICK } from '../time.js';

interface History {
  readonly program: Program;
  readonly seed: number;
  readonly clock: { readonly now: number; readonly schedules: readonly { log: BirthLog }[] };
}

/** Each layer has random numbers of its own. */
export function seedOf(seed: number, layer: number): number {
  return (seed + Math.imul(layer, 0xc2b2ae35)) | 0;
}

/** True if only a particle's own age ends it or starts its children, so that a forecast is exact. */
export function isForeseeable({ kinds }: Layer): boolean {
  return kinds.every(
    ({ particles, child }) =>
      particles.colliders.every(({ response }) => response !== 'kill') &&
      (!child || (child.on !== 'collision' && !hasTimetable(child))),
  );
}

/** Looks back from a run, through one emitter's runs or through all. False means surely not. */
export function mayBeAlive(
  history: History,
  index: number,
  run: number,
  ofOneEmitter = false,
): boolean {
  const { now, schedules } = history.clock;
  const { log } = schedules[index];
  const layer = history.program.layers[index];
  const outlives = forecastFor(layer, layer.kinds[0], seedOf(history.seed, index));
  while (run >= log.oldestRun) {
    const at = log.at(run);
    for (let id = log.endId[at] - 1; id >= Math.max(log.firstId[at], log.oldestId); id--) {
      if (outlives(id, now - Math.ceil(log.timeOf(at, id) / TICK) * TICK)) return true;
    }
    run = ofOneEmitter ? log.earlier[at] : run - 1;
  }
  return false;
}

/** The parent's age by which a child is born. `share` says how far along its siblings it stands. */
function latestBirth(child: Child, share: number, life: number): number {
  if (child.on === 'trail') return share * life;
  return child.on === 'birth' && !hasTimetable(child) ? 0 : life + lateness(child);
}

/** Says whether a particle, or a descendant, may be alive `age` seconds after its birth. */
type Forecast = (id: number, age: number, parentKey?: number) => boolean;

function forecastFor(layer: Layer, kind: ParticleKind, seed: number): Forecast {
  const { least, ticks } = lifeRange(kind.particles);
  const span = spanOf(kind.particles);
  const children = layer.kinds
    .filter(({ parent }) => parent === kind)
    .map((one) => ({
      outlives: forecastFor(layer, one, seed),
      slots: one.slotsPerRoot / kind.slotsPerRoot,
      child: one.child!,
    }));
  return (id, age, parentKey) => {
    if (age >= span) return false;
    // What `chooseLife` and `randomStream` work out in a kernel
    const key = hash(id) ^ (seed + Math.imul(kind.index, KIND_SALT));
    const lifeKey = kind.parent && sharesLife(kind.particles) ? hash(parentKey! + kind.index) : key;
    const random = (hash(lifeKey + 0x9e3779b9) >>> 8) / 2 ** 24;
    const life = Math.fround(least + Math.floor(Math.fround(random * ticks)) * TICK);
    if (age < life) return true;
    for (const { outlives, slots, child } of children) {
      for (let n = slots - 1; n >= 0; n--) {
        if (outlives(id * slots + n, age - latestBirth(child, (n + 0.5) / slots, life), key))
          return true;
      }
    }
    return false;
  };
}
