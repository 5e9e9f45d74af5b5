// Expression values. Their methods compute nothing: they add to a graph, which is then translated.
import { checkNumber, refuse } from '../core/check.js';
import type { Node } from './graph.js';
import type { OperationName } from './operations.js';
import { apply } from './simplify.js';

/** A `Scalar`, or a plain number. */
export type ScalarLike = Scalar | number;

export function scalar(value: ScalarLike): Scalar {
  if (value instanceof Scalar) return value;
  if (typeof value !== 'number') refuse('an operand', 'a Scalar or a number', value);
  return new Scalar({ kind: 'constant', type: 'float', value: checkNumber('an operand', value) });
}

/** A number that each particle has, in a formula that runs on every back end. */
export class Scalar {
  /** @internal */
  readonly node: Node;

  /** @internal */
  constructor(node: Node) {
    this.node = node;
  }

  /** @internal Its value, if that is a constant. */
  get known(): number | undefined {
    return this.node.kind === 'constant' ? this.node.value : undefined;
  }

  /** this + other */
  add(other: ScalarLike): Scalar {
    return this.with('add', other);
  }
  /** this - other */
  sub(other: ScalarLike): Scalar {
    return this.with('sub', other);
  }
  /** this × other */
  mul(other: ScalarLike): Scalar {
    return this.with('mul', other);
  }
  /** this / other */
  div(other: ScalarLike): Scalar {
    return this.with('div', other);
  }
  /** The lesser of the two. */
  min(other: ScalarLike): Scalar {
    return this.with('min', other);
  }
  /** The greater of the two. */
  max(other: ScalarLike): Scalar {
    return this.with('max', other);
  }
  /** -this */
  neg(): Scalar {
    return this.with('neg');
  }
  /** |this| */
  abs(): Scalar {
    return this.with('abs');
  }
  /** The whole number at or below this. */
  floor(): Scalar {
    return this.with('floor');
  }
  /** √this */
  sqrt(): Scalar {
    return this.with('sqrt');
  }

  /** This, held between `low` and `high`. */
  clamp(low: ScalarLike, high: ScalarLike): Scalar {
    return this.max(low).min(high);
  }

  /** this + (other - this) × t */
  mix(other: ScalarLike, t: ScalarLike): Scalar {
    return this.add(scalar(other).sub(this).mul(t));
  }

  /** The sine of an angle in radians. It is built from the rows: each driver's own differs. */
  sin(): Scalar {
    if (this.known !== undefined) return scalar(Math.sin(this.known));
    // Fold the angle into ±π/2, by sin(x + 2π) = sin(x) and sin(±π - x) = sin(x).
    const turns = this.mul(1 / (2 * Math.PI));
    const t = turns.sub(turns.add(0.5).floor());
    const folded = t.min(t.neg().add(0.5)).max(t.neg().sub(0.5));
    const x = folded.mul(2 * Math.PI).named('angle');
    // sin x = x - x³/3! + x⁵/5! - ... - x¹¹/11!, within 1e-7
    const squared = x.mul(x);
    const terms = [1 / 362880, -1 / 5040, 1 / 120, -1 / 6, 1];
    const sum = terms.reduce((rest, term) => rest.mul(squared).add(term), scalar(-1 / 39916800));
    return sum.mul(x).named('sine');
  }

  /** The cosine of an angle in radians. */
  cos(): Scalar {
    return this.add(Math.PI / 2).sin();
  }

  /** this < other */
  lessThan(other: ScalarLike): Condition {
    return new Condition(apply('less', this.node, scalar(other).node));
  }
  /** this > other */
  greaterThan(other: ScalarLike): Condition {
    return scalar(other).lessThan(this);
  }
  /** this ≤ other */
  atMost(other: ScalarLike): Condition {
    return new Condition(apply('lessEqual', this.node, scalar(other).node));
  }

  /** `this * 2` or `this > 0` would give NaN or false without a word, so they are refused. */
  valueOf(): never {
    throw new TypeError("psystem: a Scalar has no value yet: use its methods, as in 'a.mul(2)'");
  }

  /** @internal Rounded to a float32 on every back end. */
  single(): Scalar {
    return this.with('single');
  }

  /** @internal The gap between this float32 and the next: one unit in its last place. */
  ulp(): Scalar {
    return this.with('magnitude').mul(2 ** -23);
  }

  /** Gives the value a name in the generated source. Returns the same value. */
  named(name: string): Scalar {
    checkName(name);
    this.node.name ??= name;
    return this;
  }

  private with(operation: OperationName, ...others: ScalarLike[]): Scalar {
    return new Scalar(apply(operation, this.node, ...others.map((other) => scalar(other).node)));
  }
}

/** True or false for each particle. In place of an `if`, work both values out and `select`. */
export class Condition {
  /** @internal */
  readonly node: Node;

  /** @internal */
  constructor(node: Node) {
    this.node = node;
  }

  /** Both. */
  and(other: Condition): Condition {
    return new Condition(apply('and', this.node, checkCondition(other).node));
  }
  /** Either. */
  or(other: Condition): Condition {
    return new Condition(apply('or', this.node, checkCondition(other).node));
  }
  /** The opposite. */
  not(): Condition {
    return new Condition(apply('not', this.node));
  }
  /** this ? whenTrue : whenFalse */
  select(whenTrue: ScalarLike, whenFalse: ScalarLike): Scalar {
    return new Scalar(apply('select', scalar(whenTrue).node, scalar(whenFalse).node, this.node));
  }

  /** @internal */
  named(name: string): Condition {
    this.node.name ??= name;
    return this;
  }
}

/** A condition that is the same for all particles. */
export function always(value = true): Condition {
  return new Condition({ kind: 'constant', type: 'bool', value: Number(value) });
}

/** A name becomes code, so nothing but letters may pass. GLSL keeps "gl_" and "webgl_" to itself. */
export function checkName(name: unknown): void {
  if (typeof name !== 'string' || !/^(?!(web)?gl$)[a-z]{1,100}$/i.test(name)) {
    refuse('name', '1 to 100 letters from a to z, and not "gl" or "webgl"', name);
  }
}

function checkCondition(value: unknown): Condition {
  return value instanceof Condition ? value : refuse('an operand', 'a Condition', value);
}
