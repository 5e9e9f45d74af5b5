// In a module's formula, a parameter is a Scalar or a Vector like any other.
import { Parameter } from '../../core/parameter.js';
import { Scalar } from '../../kernel/scalar.js';
import { Vector } from '../../kernel/vector.js';

/** A kernel's first uniforms are its own. The parameters stand from this index on. */
export const FIRST_PARAMETER = 44;

/** Options as a formula sees them. */
export type Live<T> =
  T extends Parameter<infer Size>
    ? Size extends 1
      ? Scalar
      : Vector
    : T extends (...args: never[]) => unknown
      ? T
      : { [Key in keyof T]: Live<T[Key]> };

/** The number at `offset` among the effect's parameters. */
export function readParameter(offset: number): Scalar {
  const name = `parameter${offset}`;
  return new Scalar({ kind: 'uniform', type: 'float', name, index: FIRST_PARAMETER + offset });
}

export function readVectorParameter(offset: number): Vector {
  return new Vector(readParameter(offset), readParameter(offset + 1), readParameter(offset + 2));
}

export function toLive<T>(options: T): Live<T> {
  // A range of one parameter has it at both ends, and must still be seen to have no width.
  const made = new Map<Parameter, Scalar | Vector>();
  const convert = (value: unknown): unknown => {
    if (value instanceof Parameter) {
      if (!made.has(value)) made.set(value, read(value));
      return made.get(value);
    }
    if (Array.isArray(value)) return value.map(convert);
    if (typeof value !== 'object' || value === null) return value;
    return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, convert(part)]));
  };
  return convert(options) as Live<T>;
}

function read({ size, offset, isDirection }: Parameter): Scalar | Vector {
  if (size === 1) return readParameter(offset);
  return isDirection ? readVectorParameter(offset).normalize() : readVectorParameter(offset);
}
