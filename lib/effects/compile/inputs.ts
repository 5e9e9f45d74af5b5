// What a kernel reads: a particle's planes, its id, and the parameters of the run.
import type { Node, NodeOf } from '../../kernel/graph.js';
import { Integer } from '../../kernel/integer.js';
import { Scalar } from '../../kernel/scalar.js';
import { Vector } from '../../kernel/vector.js';

/** One particle. It is alive while 0 ≤ age < life. An unborn child has age -1 and life 0. */
export interface Particle {
  position: Vector;
  /** It goes on counting after death, so that a child can tell how long ago that was. */
  age: Scalar;
  velocity: Vector;
  /** A collider kills by cutting it short. */
  life: Scalar;
  /** What chance decided about its look, packed: see look.ts. */
  look: Vector;
  /** How many collisions it has had, and where and at what age it had the last. */
  hits: Scalar;
  hitPosition: Vector;
  hitAge: Scalar;
}

/** A particle has the first two planes, and as many more as its description needs. */
export const PLANES = ['position', 'velocity', 'look', 'hit'];
const FIELDS = [['position', 'age'], ['velocity', 'life'], ['look', 'hits'], ['hitPosition', 'hitAge']] as const; // prettier-ignore

export function readParticle(kind: 'own' | 'parent'): Particle {
  const entries = FIELDS.flatMap(([three, one], plane) => {
    const names = [`${three}X`, `${three}Y`, `${three}Z`, one];
    const [x, y, z, w] = names.map(
      (name, part) => new Scalar({ kind, type: 'float', plane, part, name }),
    );
    return [
      [three, new Vector(x, y, z)],
      [one, w],
    ];
  });
  return Object.fromEntries(entries);
}

export function writeParticle(particle: Particle, planeCount: number): Node[][] {
  return FIELDS.slice(0, planeCount).map(([three, one]) => {
    const { x, y, z } = particle[three];
    return [x.node, y.node, z.node, particle[one].node];
  });
}

/** Where each parameter stands in the array of values. A vector takes three places. */
export const AT = {
  dt: 0,
  seed: 1,
  /** id = slot + idOffset, for the particle and for its parent. */
  idOffset: 2,
  parentIdOffset: 3,
  /** From this slot on, children belong to a parent that was born in this step. */
  firstFresh: 4,
  /** Birth n, in slot firstSlot + n, is eldest - ceil((n + phase) × interval) ticks old. */
  firstSlot: 5,
  eldest: 6,
  phase: 7,
  interval: 8,
  /** It is born with the emitter at origin + n × spacing, and turned to these three axes. */
  origin: 9,
  spacing: 12,
  xAxis: 15,
  yAxis: 18,
  zAxis: 21,
} as const;

export const PARAMETER_COUNT = 24;

type Name = keyof typeof AT;

/** The inputs of one kernel. Each parameter is one node, however often it is asked for. */
export class Inputs {
  readonly slot = new Integer({ kind: 'slot', type: 'int' });
  readonly parentSlot = new Integer({ kind: 'parentSlot', type: 'int' });
  private readonly nodes: NodeOf<'parameter'>[] = [];

  scalar(name: Name): Scalar {
    return new Scalar(this.parameter('float', name, AT[name]));
  }

  vector(name: Name): Vector {
    const [x, y, z] = [...'XYZ'].map(
      (axis, i) => new Scalar(this.parameter('float', name + axis, AT[name] + i)),
    );
    return new Vector(x, y, z);
  }

  /** The key to the random numbers of the particle, or its parent, in kind number `kind`. */
  key(whose: 'own' | 'parent', kind: number): Integer {
    const id =
      whose === 'own'
        ? this.slot.add(this.integer('idOffset'))
        : this.parentSlot.add(this.integer('parentIdOffset'));
    const key = id.hash().xor(this.integer('seed').add(Math.imul(kind, 0x85ebca6b)));
    key.node.name = 'key';
    return key;
  }

  private integer(name: Name): Integer {
    return new Integer(this.parameter('int', name, AT[name]));
  }

  private parameter(type: 'float' | 'int', name: string, index: number): Node {
    return (this.nodes[index] ??= { kind: 'parameter', type, name, index });
  }
}

/** The random streams. Force number n has `forces + n`. */
export const STREAM = { life: 0, position: 1, velocity: 2, color: 3, look: 4, forces: 5 };
