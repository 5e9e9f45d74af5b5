// Integers, for ids and for randomness: they give the same bits on every back end.
import type { Node } from './graph.js';
import { Scalar } from './scalar.js';
import { apply } from './simplify.js';

function nodeOf(value: Integer | number): Node {
  return value instanceof Integer ? value.node : { kind: 'constant', type: 'int', value };
}

/** 32 bits that wrap around. */
export class Integer {
  constructor(readonly node: Node) {}

  /** From a whole number. */
  static from(value: Scalar): Integer {
    return new Integer(apply('toInt', value.node));
  }

  add(other: Integer | number): Integer {
    return new Integer(apply('intAdd', this.node, nodeOf(other)));
  }
  mul(other: Integer | number): Integer {
    return new Integer(apply('intMul', this.node, nodeOf(other)));
  }
  xor(other: Integer | number): Integer {
    return new Integer(apply('xor', this.node, nodeOf(other)));
  }
  shiftRight(bits: number): Integer {
    return new Integer(apply('shiftRight', this.node, nodeOf(bits)));
  }
  toScalar(): Scalar {
    return new Scalar(apply('toFloat', this.node));
  }

  /** Mixes the bits so that each depends on all. The constants are Chris Wellons's lowbias32. */
  hash(): Integer {
    const a = this.xor(this.shiftRight(16)).mul(0x7feb352d);
    const b = a.xor(a.shiftRight(15)).mul(0x846ca68b);
    const mixed = b.xor(b.shiftRight(16));
    mixed.node.name = 'hash';
    return mixed;
  }

  /** The top `bits` bits as a number in [0, 1). A float32 holds 24 exactly. */
  toFraction(bits = 24): Scalar {
    const top = this.shiftRight(32 - bits).toScalar();
    return top.mul(2 ** -bits);
  }
}

/**
 * A particle's random numbers: r = hash(key + n × 2³²/φ). There is no state to carry, so any
 * particle can be born on any processor, in any order. Each use has a stream of its own, so that
 * changing one module leaves the numbers of the others alone.
 */
export function randomStream(key: Integer, stream: number): () => Scalar {
  let n = stream << 16;
  return () => {
    const bits = key.add(Math.imul(++n, 0x9e3779b9)).hash();
    return bits.toFraction().named('random');
  };
}

/** `Integer.hash`, for a number that is known now. */
export function hash(bits: number): number {
  const a = Math.imul(bits ^ (bits >>> 16), 0x7feb352d);
  const b = Math.imul(a ^ (a >>> 15), 0x846ca68b);
  return b ^ (b >>> 16);
}
