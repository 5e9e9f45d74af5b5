// three.quarks saves an effect as three.js saves any object, with emitters among its children.
// Each emitter becomes a layer. Its keys mean what they do in three.quarks 0.17, whatever their age.
import { isRecord, refuse } from '../../core/check.js';
import type { Format } from '../format.js';
import { toParticles, MAX_CHILDREN } from './family.js';
import { Scene, type System } from './scene.js';
import type { Layer } from './source.js';
import { hasBirths, readTiming, timesOf, toEmit } from './timing.js';

/** The description itself, and its `layers`. */
const MAX_LAYERS = 33;

export const quarks: Format = {
  name: 'a three.quarks effect',
  recognises: (tree) => isRecord(tree.object) && typeof tree.object.type === 'string',

  async convert(tree, context) {
    const scene = new Scene(tree, context);
    const own = scene.systems.filter(({ ps }) => !ps.get('onlyUsedByOther').flag());
    const busy = own.filter((system) => hasBirths(readTiming(system)));
    // A file whose only emitter is idle, or is meant for another, is still worth opening.
    const systems = busy.length > 0 ? busy : [...own, ...scene.systems].slice(0, 1);
    if (systems.length === 0) {
      refuse('file.object', 'a three.js object with a ParticleEmitter in it', tree.object);
    }
    if (systems.length > MAX_LAYERS) {
      context.notes.add(`Only the first ${MAX_LAYERS} of ${systems.length} emitters are kept.`);
    }

    const layers: Layer[] = [];
    const orderOf = ({ ps }: System): number => ps.get('renderOrder').number(0);
    for (const system of systems.slice(0, MAX_LAYERS).sort((a, b) => orderOf(a) - orderOf(b))) {
      layers.push(await toLayer(system, scene));
    }
    // What is opaque is drawn first.
    const [first, ...rest] = layers.sort((a, b) => Number(isOpaque(b)) - Number(isOpaque(a)));
    return tidied({ ...first, layers: rest.length > 0 ? rest : undefined }) as Layer;
  },
};

async function toLayer(system: System, scene: Scene): Promise<Layer> {
  const timing = readTiming(system);
  const source = { ...system, scene, times: timesOf(timing), scalesSize: true };
  return {
    emit: toEmit(system, timing, scene.cues.get(system.uuid)),
    space: system.isWorld ? 'world' : 'local',
    ...(await toParticles(source, timing, { room: { children: MAX_CHILDREN }, above: [] })),
  };
}

const isOpaque = ({ draw }: Layer): boolean => !!draw && 'depthWrite' in draw && !!draw.depthWrite;

/** For a file that people will read: no empty keys, and no more digits than a float32 has. */
function tidied(value: unknown): unknown {
  if (typeof value === 'number') {
    if (Number.isInteger(value)) return value + 0;
    // Rounded, half a turn would be more than an angle may be.
    if (Math.abs(value - Math.PI) < 1e-6) return Math.PI;
    return Math.abs(value) < 1e-12 ? 0 : Number(value.toPrecision(7));
  }
  if (Array.isArray(value)) return value.map(tidied);
  if (!isRecord(value) || ArrayBuffer.isView(value.data)) return value;
  const given = Object.entries(value).filter(([, inner]) => inner !== undefined);
  return Object.fromEntries(given.map(([key, inner]) => [key, tidied(inner)]));
}
