// A description, with its layers and children at every depth, turned into kernels. A program never
// changes, so all the effects of one description share it.
import { vec3 } from 'gl-matrix';
import type { Parameter } from '../../core/parameter.js';
import { Recent } from '../../core/recent.js';
import type { Clause, Kernel } from '../../kernel/graph.js';
import { isRandom } from '../../render/looks/look.js';
import { type Child, type Particles, readDescription, type Settings } from '../description.js';
import { onTick } from '../time.js';
import { birthClauses, feedbackClauses, plainStepClauses, stepClauses } from './birth.js';
import { fingerprint, once, shareKernel } from './cache.js';
import { childClauses } from './children.js';
import { bounces } from './collisions.js';
import { steadyForces } from './forces.js';
import { lateness, slotsPerParent } from './moments.js';
import { ParameterTable } from './parameters.js';
import { checkSense } from './sense.js';
import { hasForeignForce, planesOf, type Recipe } from './recipe.js';

/** One kind of particle: those from the emitter, or one entry of `children`. */
export interface ParticleKind extends Recipe {
  readonly parent?: ParticleKind;
  /** How its parent gives birth to it. */
  readonly child?: Child;
  /** Its slots for each particle from the emitter. */
  readonly slotsPerRoot: number;
  /** True if its particles differ in look, or take their colour from a parent. */
  readonly hasOwnLook: boolean;
  /** The kernels, each built when first asked for. For a child, `birth` only clears a new slot. */
  readonly birth: () => Kernel;
  readonly step: () => Kernel;
  /** Where a step is so short that they would show: `step` without emitters' scales or dithering. */
  readonly plainStep?: () => Kernel;
  /** Birth and step as one, for transform feedback. */
  readonly feedback: () => Kernel;
}

/** The description itself, or one of its `layers`. Each has a ring of its own. */
export interface Layer {
  readonly settings: Settings;
  readonly isLocal: boolean;
  /** Parents stand before their children. The first comes from the emitter. */
  readonly kinds: readonly ParticleKind[];
  /** The slots of all its kinds, for each particle from the emitter. */
  readonly slotsPerRoot: number;
  /** The longest time from a birth at the emitter to the death of its last descendant. */
  readonly span: number;
  /** True if a step of any length gives the same particles. */
  readonly isExact: boolean;
}

export interface Program {
  /** The first is the description's own. */
  readonly layers: readonly Layer[];
  readonly parameters: ParameterTable;
  /** The unit vector that `aim` turns. */
  readonly axis: number[];
  /** True if a kernel must know where the emitters are now. */
  readonly readsPoses: boolean;
}

const programs = new Recent<Program>(128);

export function compile(description: unknown): Program {
  const key = fingerprint(description);
  const make = (): Program => compileSettings(readDescription(description));
  return key === undefined ? make() : programs.get(key, make);
}

/** The same, for an `init` with a list of frames: to pick one, a particle needs a random number. */
export function withFrames(program: Program): Program {
  const [{ settings, isLocal, kinds }, ...rest] = program.layers;
  if (kinds[0].hasOwnLook || settings.draw.type === 'none') return program;
  const framed = { ...settings, draw: { ...settings.draw, texture: [] } };
  const first = compileLayer(framed, 'description', isLocal, program.parameters.forFunctions);
  return { ...program, layers: [first, ...rest] };
}

function compileSettings(settings: Settings): Program {
  const all = layersOf(settings, 'description');
  const parameters = new ParameterTable(all);
  const layers = all.map((layer) => compileLayer(...layer, parameters.forFunctions));
  return {
    ...{ layers, parameters, axis: axisOf(settings, parameters.initial) },
    readsPoses: layers.some(
      ({ kinds, isLocal }) => isLocal && kinds.some((k) => hasForeignForce(k.particles, true)),
    ),
  };
}

/** What `aim` points: the velocity's direction, as the transform leaves it, or else +y. */
function axisOf({ velocity, transform }: Settings, initial: number[]): number[] {
  const start = (given: number[] | Parameter): number[] =>
    Array.isArray(given) ? given : initial.slice(given.offset, given.offset + 3);
  if (!('direction' in velocity)) return [0, 1, 0];
  const axis = [...start(velocity.direction)];
  if (transform) {
    const turn = transform.rotation.map((part) => part / Math.hypot(...transform.rotation));
    vec3.transformQuat(axis, vec3.multiply(axis, axis, start(transform.scale)), turn);
  }
  const length = Math.hypot(...axis);
  return length > 0 ? axis.map((part) => part / length) : [0, 1, 0];
}

/** Each with its field, and whether it is in local space. */
function layersOf(
  settings: Settings,
  field: string,
  outer?: string,
): [Settings, string, boolean][] {
  const { layers = [], space = outer } = settings;
  const inner = layers.flatMap((layer, i) => layersOf(layer, `${field}.layers[${i}]`, space));
  return [[settings, field, space === 'local'], ...inner];
}

function compileLayer(
  settings: Settings,
  root: string,
  isLocal: boolean,
  parameters: object,
): Layer {
  const inherited = Number(settings.inherit?.velocity ?? 0);
  const startsEarly = (settings.emit.delay ?? 0) < 0 && !isExact(settings);
  const kinds: ParticleKind[] = [];

  const add = (particles: Particles, field: string, child?: Child, parent?: ParticleKind): void => {
    checkSense(particles, field);
    const index = kinds.length;
    const hasOwnLook =
      !!child?.inherit.color || (particles.draw.type !== 'none' && isRandom(particles.draw));
    const planes = planesOf(particles, isLocal, hasOwnLook);
    const recipe = { particles, index, planes, isLocal, startsEarly, parameters };
    const slots = child && parent ? slotsPerParent(child, parent.particles) : 0;
    const kernel = (name: string, clauses: () => Clause[]): (() => Kernel) => {
      const parentPlanes = parent?.planes ?? [];
      const build = once(() => ({
        name,
        planes,
        parentPlanes,
        clauses: clauses(),
        slotsPerParent: slots,
      }));
      // A user's function is called now, since it may refuse, or give another formula later.
      if (holdsFunction(settings)) build();
      return once(() => shareKernel(build()));
    };

    let kind: ParticleKind;
    if (child && parent) {
      const clauses = once(() => childClauses(child, recipe, parent));
      kind = {
        ...{ ...recipe, hasOwnLook, parent, child, slotsPerRoot: slots * parent.slotsPerRoot },
        birth: kernel(`reset${index}`, () => clauses().reset),
        step: kernel(`child${index}`, () => clauses().step),
        feedback: kernel(`resetOrStep${index}`, () => Object.values(clauses()).flat()),
      };
    } else {
      const isBare = isExact(particles) && particles.colliders.length === 0;
      kind = {
        ...{ ...recipe, hasOwnLook, slotsPerRoot: 1 },
        birth: kernel('birth', () => birthClauses(recipe, inherited)),
        step: kernel('step', () => stepClauses(recipe)),
        plainStep: isBare ? kernel('step', () => plainStepClauses(recipe)) : undefined,
        feedback: kernel('birthOrStep', () => feedbackClauses(recipe, inherited)),
      };
    }
    kinds.push(kind);
    particles.children.forEach((c, i) => add(c.effect, `${field}.children[${i}].effect`, c, kind));
  };
  add(settings, root);
  return {
    ...{ settings, isLocal, kinds, span: spanOf(settings) },
    slotsPerRoot: kinds.reduce((sum, kind) => sum + kind.slotsPerRoot, 0),
    // A distance is added up from the steps' chords.
    isExact: kinds.every(({ particles, child }) => isExact(particles) && !child?.perDistance),
  };
}

function holdsFunction({ position, velocity, forces, children }: Particles): boolean {
  const isOwn = (part: object): boolean => typeof part === 'function' || 'at' in part;
  return (
    [position, velocity, ...forces].some(isOwn) || children.some((c) => holdsFunction(c.effect))
  );
}

export function spanOf({ life, children }: Particles): number {
  return onTick(life.max) + Math.max(0, ...children.map((c) => lateness(c) + spanOf(c.effect)));
}

function isExact(particles: Particles): boolean {
  const { forces, colliders } = particles;
  const isSteady = steadyForces(particles).length === forces.length;
  return isSteady && !bounces(colliders) && (colliders.length === 0 || forces.length === 0);
}
