import { checkNumbers } from '../core/check.js';
import type { Vec3 } from '../core/types.js';
import { checkName, type Condition, type Scalar, scalar, type ScalarLike } from './scalar.js';

/** A `Vector`, or three plain numbers. */
export type VectorLike = Vector | Vec3;

/** Makes a `Vector` of three scalars or numbers, for a force or shape of your own. */
export function vector(x: ScalarLike, y: ScalarLike, z: ScalarLike): Vector {
  return new Vector(scalar(x), scalar(y), scalar(z));
}

export function toVector(value: VectorLike, field = 'a vector operand'): Vector {
  if (value instanceof Vector) return value;
  checkNumbers(field, value, 3);
  return vector(value[0], value[1], value[2]);
}

/** Three scalars. */
export class Vector {
  constructor(
    readonly x: Scalar,
    readonly y: Scalar,
    readonly z: Scalar,
  ) {}

  /** this + other */
  add(other: VectorLike): Vector {
    return this.zip(other, (a, b) => a.add(b));
  }
  /** this - other */
  sub(other: VectorLike): Vector {
    return this.zip(other, (a, b) => a.sub(b));
  }
  /** Each part times the same part of `other`. */
  mul(other: VectorLike): Vector {
    return this.zip(other, (a, b) => a.mul(b));
  }
  /** Each part times `factor`. */
  scale(factor: ScalarLike): Vector {
    return this.map((a) => a.mul(factor));
  }
  /** this + (other - this) × t */
  mix(other: VectorLike, t: ScalarLike): Vector {
    return this.zip(other, (a, b) => a.mix(b, t));
  }

  /** this · other */
  dot(other: VectorLike): Scalar {
    const { x, y, z } = this.mul(other);
    return x.add(y).add(z);
  }

  /** this × other */
  cross(other: VectorLike): Vector {
    const { x, y, z } = toVector(other);
    return vector(this.y.mul(z), this.z.mul(x), this.x.mul(y)).sub(
      vector(this.z.mul(y), this.x.mul(z), this.y.mul(x)),
    );
  }

  /** |this| */
  length(): Scalar {
    return this.dot(this).sqrt();
  }

  /** This, with a length of 1. Zero stays zero. */
  normalize(): Vector {
    return this.over(this.length().max(1e-18));
  }

  /** @internal */
  abs(): Vector {
    return this.map((part) => part.abs());
  }

  /** @internal this / divisor */
  over(divisor: ScalarLike): Vector {
    return this.scale(scalar(1).div(divisor));
  }

  /** @internal `other` where the condition holds, and this elsewhere. */
  unless(condition: Condition, other: VectorLike): Vector {
    return this.zip(other, (a, b) => condition.select(b, a));
  }

  /** @internal */
  map(change: (part: Scalar) => Scalar): Vector {
    return new Vector(change(this.x), change(this.y), change(this.z));
  }

  /** @internal */
  zip(other: VectorLike, combine: (a: Scalar, b: Scalar) => Scalar): Vector {
    const { x, y, z } = toVector(other);
    return new Vector(combine(this.x, x), combine(this.y, y), combine(this.z, z));
  }

  /** Gives the three parts names in the generated source. */
  named(name: string): Vector {
    checkName(name);
    return vector(this.x.named(`${name}X`), this.y.named(`${name}Y`), this.z.named(`${name}Z`));
  }
}
