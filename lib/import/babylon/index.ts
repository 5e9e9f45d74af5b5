// Babylon.js: what `serialize` gives for a ParticleSystem, a GPUParticleSystem or a set of them.
import { refuse, show } from '../../core/check.js';
import type { ChildInput } from '../../effects/description.js';
import { livesOf } from '../births.js';
import { Fields } from '../fields.js';
import type { Context, Format, Tree } from '../format.js';
import { brief, isZero, type Layer, round, times } from '../values.js';
import { childBirthsOf, emitOf, lifeOf } from './births.js';
import { startOf } from './emitter.js';
import { forcesOf } from './forces.js';
import { lookOf } from './look.js';
import { type Nodes, nodesOf, transformOf } from './scene.js';
import { spanOf, type System } from './system.js';

/** An effect and its layers. With their sub-emitters, a file may have four times as many. */
const MOST_SYSTEMS = 33;

/** Keys that mean nothing outside a scene or a program, or that another key has switched off. */
const HARMLESS = new RegExp(
  '^(id|uniqueId|tags|metadata|emitter(Id)?|renderingGroupId|layerMask|disposeOnStop|' +
    'preventAutoStart|useLogarithmicDepth|applyFog|(begin|auto)Animat.*|randomTextureSize|' +
    'maxAttractors|invertY|texture(Name|Mask|Settings)|.*SpriteCellID|sprite.*|.*RemapGradients|' +
    'preWarm.*|worldOffset|isLocal|className|customType)$',
);

const isSystem = (tree: Tree): boolean =>
  'emitRate' in tree && ('capacity' in tree || 'maxLifeTime' in tree);
/** A set has `systems`, and a whole scene has `particleSystems`. */
const listIn = (tree: Tree): string | undefined =>
  ['systems', 'particleSystems'].find((key) => Array.isArray(tree[key]));
const isGraph = (tree: Tree): boolean => tree.customType === 'BABYLON.NodeParticleSystemSet';

export const babylon: Format = {
  name: 'a Babylon.js particle system or set',
  recognises: (tree) => isSystem(tree) || listIn(tree) !== undefined || isGraph(tree),

  async convert(tree, context) {
    if (isGraph(tree)) {
      throw new RangeError(
        'psystem: the file is a Babylon.js node graph, which is a program, and is not imported',
      );
    }
    const top = new Fields(tree);
    const key = listIn(tree);
    const files = key ? top.records(key, MOST_SYSTEMS) : [top];
    if (files.length === 0) refuse(`file.${key}`, 'a list of particle systems', []);
    if (key && top.has('emitter')) {
      context.notes.add('The mesh that the set shows at its emitter is left out.');
    }

    const nodes = nodesOf(top);
    if (top.records('meshes', Infinity).some((mesh) => mesh.flag('isVisible', true))) {
      context.notes.add("The scene's meshes are left out: they are not made of particles.");
    }
    const absent = files.map((file) => file.text('emitterId')).filter((id) => id && !nodes.has(id));
    if (new Set(absent).size > 1) {
      context.notes.add(
        'Its systems stand at several meshes that are not in the file, so all stand at one place.',
      );
    }

    const converter = new Converter(context, nodes);
    const groupOf = (file: Fields): number => file.number('renderingGroupId', 0);
    const layers: Layer[] = [];
    for (const file of files.sort((a, b) => groupOf(a) - groupOf(b))) {
      layers.push(await converter.layerOf(file));
    }
    return layers.length > 1 ? { ...layers[0], layers: layers.slice(1) } : layers[0];
  },
};

class Converter {
  #systems = 0;

  constructor(
    private readonly context: Context,
    private readonly nodes: Nodes,
  ) {}

  async layerOf(file: Fields): Promise<Layer> {
    const system = this.#open(file);
    const emit = emitOf(system);
    const transform = transformOf(file, this.nodes);
    return {
      emit,
      ...(transform && { transform }),
      ...(await this.#particlesOf(system)),
      space: file.flag('isLocal') ? 'local' : 'world',
    };
  }

  #open(file: Fields): System {
    if (++this.#systems > 4 * MOST_SYSTEMS) {
      refuse('the number of particle systems', `at most ${4 * MOST_SYSTEMS}`, this.#systems);
    }
    // Whatever lacks a rate is no particle system.
    file.number('emitRate');
    const name = file.text('name');
    return {
      ...{ file, name },
      pace: 60 * file.number('updateSpeed', 0.01, 1e-6, 1000),
      isGpu: file.has('activeParticleCount') || file.has('randomTextureSize'),
      note: (sentence) => this.context.notes.add(`In the system ${show(name)}, ${sentence}`),
    };
  }

  async #particlesOf(system: System): Promise<ChildInput['effect']> {
    const { file, pace, note } = system;
    const start = startOf(system, this.nodes);
    const draw = await lookOf(system, start, this.context.pictures);
    const power = times(spanOf(file, 'EmitPower', 1), pace);
    const children = await this.#childrenOf(system);
    const particles = {
      life: brief(livesOf(lifeOf(system))),
      ...start,
      // A quad that stands still needs a trace of speed to have a direction to face.
      speed: isZero(power) && draw.align === 'ahead' ? 0.001 : brief(power),
      forces: forcesOf(system),
      ...(children.length > 0 && { children }),
      draw,
    };

    const plays = file.flag('beginAnimationOnStart') || file.flag('autoAnimate');
    if (file.list('animations', Infinity).length > 0 && plays) note('its animations are left out.');
    if (file.has('customShader')) note('its own shader is left out.');
    for (const key of file.unknown(HARMLESS)) note(`${show(key)} is unknown, and is left out.`);
    return particles;
  }

  /** Each particle picks one group of sub-emitters at random, and runs all of that group. */
  async #childrenOf(parent: System): Promise<ChildInput[]> {
    const groups = parent.file.list('subEmitters', 16);
    if (groups.length > 1) {
      parent.note('the groups of sub-emitters share each particle, which does not pick just one.');
    }
    const children: ChildInput[] = [];
    for (const [i, entry] of groups.flat().entries()) {
      const link = new Fields(entry, `${parent.file.path}.subEmitters[${i}]`);
      const system = this.#open(link.record('particleSystem'));
      const births = childBirthsOf(
        system,
        link.number('type', 1),
        lifeOf(parent),
        1 / groups.length,
      );
      // It adds half of the amount, in the child's own time.
      const velocity = round(
        (link.number('inheritedVelocityAmount', 0) * system.pace) / parent.pace / 2,
      );
      const inherit = { velocity, direction: link.flag('inheritDirection') };
      if (births) children.push({ ...births, inherit, effect: await this.#particlesOf(system) });
    }
    return children;
  }
}
