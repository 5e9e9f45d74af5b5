// One system as a kind of particle, with the trails and the sub-emitters that come from it.
import { clamp } from '../values.js';
import { toForces } from './forces.js';
import { toStart } from './launch.js';
import { toLook } from './looks.js';
import { readMaterial } from './material.js';
import { type Child, drifts, MODE, type Particles, type Source, startValue } from './source.js';
import { isFromBirth, isHeaded, placementWithin, timetablesOf } from './sub-emitters.js';
import { readTiming, timesOf, type Timing } from './timing.js';
import { toTrail } from './trails.js';
import { mapped, middleOf, readValues, toRange, toShares, type Value } from './values.js';
import type { Entry } from './entry.js';

/** In one layer, at all depths. */
export const MAX_CHILDREN = 15;

/** What is left of those, and the systems that led here. */
export interface Lineage {
  room: { children: number };
  above: string[];
}

export async function toParticles(
  source: Source,
  timing: Timing,
  lineage: Lineage,
): Promise<Particles> {
  const { ps, note } = source;
  const life = mapped(startValue(source, 'startLife', 'life', 5), (x) => clamp(x, 1e-6, 1e9));
  const forces = toForces(source);
  const motion = { ...toStart(source, timing), forces: forces.length > 0 ? forces : undefined };

  let draw: Particles['draw'] = { type: 'none' };
  const children: Child[] = [];
  if (source.isVisible) {
    const material = await readMaterial(source, source.scene);
    if (ps.get('renderMode').number(0) !== MODE.trail) draw = toLook(source, material, motion);
    else if (lineage.room.children-- > 0) {
      const { head, trail } = toTrail(source, material, life);
      draw = head;
      children.push(trail);
    } else note(`has its trails left out: a layer has at most ${MAX_CHILDREN} kinds of children`);
  }
  for (const behavior of source.behaviors.filter(({ type }) => type === 'EmitSubParticleSystem')) {
    children.push(...(await toChildren(behavior, source, life, lineage)));
  }
  return {
    life: toRange(life),
    ...motion,
    draw,
    children: children.length > 0 ? children : undefined,
  };
}

async function toChildren(
  behavior: Entry,
  parent: Source,
  life: Value,
  { room, above }: Lineage,
): Promise<Child[]> {
  const { scene, note } = parent;
  const uuid = behavior.get('subParticleSystem').text();
  const system = scene.systems.find((one) => one.uuid === uuid);
  const lineage = { room, above: [...above, parent.uuid] };
  if (!system || lineage.above.includes(uuid)) {
    if (uuid)
      note(
        system
          ? 'is its own sub-emitter, which is left out'
          : 'has a sub-emitter that the file does not hold',
      );
    return [];
  }
  const full = `has a sub-emitter that is left out: a layer has at most ${MAX_CHILDREN} kinds of children`;
  if (room.children <= 0) {
    note(full);
    return [];
  }

  const timing = readTiming(system);
  const placement = placementWithin(parent, behavior);
  const child: Source = {
    ...system,
    scene,
    placement,
    times: timesOf(timing),
    scalesSize: system.isWorld,
  };
  const isRound = /^(point|sphere)$/.test(system.ps.get('shape').type);
  if (parent.ps.get('renderMode').value === MODE.mesh && !isRound && !isHeaded(behavior, parent)) {
    system.note('is a sub-emitter that is not turned with the mesh that it comes from');
  }

  // A start size runs over the sub-emitter's duration, and a pick over the parent's life.
  const [size, height] = readValues(system.ps.get('startSize'), 1, system.note);
  child.picksSize = isFromBirth(behavior) && size === height && drifts(child, size);
  const pace = middleOf(life) / timing.duration;
  const pick = child.picksSize ? { size: toShares(size, system.note, pace) } : undefined;

  const children: Child[] = [];
  for (const timetable of timetablesOf(behavior, parent, life, system, timing)) {
    if (room.children-- <= 0) note(full);
    else {
      const inherit = isHeaded(behavior, parent) ? { direction: true } : undefined;
      children.push({
        ...timetable,
        inherit,
        pick,
        effect: await toParticles(child, timing, lineage),
      });
    }
  }
  return children;
}
