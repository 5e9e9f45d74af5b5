// An effect's parameters: where each stands among its values, and what each may be set to.
import { isNumber, isNumbers, refuse, refuseKey, show } from '../../core/check.js';
import { Parameter } from '../../core/parameter.js';
import type { Settings } from '../description.js';
import { readParameter, readVectorParameter } from '../schema/live.js';

const KINDS: Record<number, string> = {
  1: 'a finite number',
  3: 'a vector of 3 finite numbers',
  4: 'a colour of 4 numbers',
};

interface Declared {
  offset: number;
  size: number;
  /** The places that name it, each with its field. */
  uses: [Parameter, string][];
}

export class ParameterTable {
  /** The starting values, one parameter after another. */
  readonly initial: number[] = [];
  private readonly declared = new Map<string, Declared>();

  /** Layers share their parameters by name, and the first value that is given counts. */
  constructor(layers: [Settings, field: string, ...unknown[]][]) {
    for (const [{ parameters = {} }, field] of layers) {
      for (const [name, value] of Object.entries(parameters)) {
        const numbers = typeof value === 'number' ? [value] : Array.from(value);
        const size = this.declared.get(name)?.size;
        if (size && size !== numbers.length)
          refuse(`${field}.parameters.${name}`, KINDS[size], value);
        if (size) continue;
        this.declared.set(name, { offset: this.initial.length, size: numbers.length, uses: [] });
        this.initial.push(...numbers);
      }
    }
    if (this.initial.length > 128) {
      refuse('the numbers in the parameters of all layers', 'at most 128', this.initial.length);
    }
    this.bind(layers[0][0], 'description');
  }

  /** What a user's function gets. A misspelt name is refused, where `undefined` would mislead. */
  get forFunctions(): object {
    const entries = [...this.declared].map(([name, { offset, size }]) => [
      name,
      size === 1 ? readParameter(offset) : readVectorParameter(offset),
    ]);
    return new Proxy(Object.fromEntries(entries), {
      get: (all, name) => (typeof name === 'string' && this.find('parameters', name), all[name]),
    });
  }

  /** Refuses a value that is not legal in every place where it is used. Returns its offset. */
  check(name: string, value: unknown): number {
    const { offset, size, uses } = this.find('parameters', name);
    const fits = size === 1 ? isNumber(value) : isNumbers(value, size);
    if (!fits) refuse(`the parameter ${show(name)}`, KINDS[size], value);
    for (const [{ accepts, legal }, field] of uses) {
      if (!accepts(value)) refuse(`the parameter ${show(name)}, as ${field},`, legal, value);
    }
    return offset;
  }

  private find(field: string, name: string): Declared {
    const found = this.declared.get(name);
    if (found) return found;
    if (typeof name !== 'string' || this.declared.size === 0) {
      refuse(`the name in ${field}`, "declared in the description's parameters", name);
    }
    return refuseKey(field, name, [...this.declared.keys()]);
  }

  /** Tells every place that names a parameter where its value stands. */
  private bind(value: unknown, field: string): void {
    if (value instanceof Parameter) {
      const { offset, size, uses } = this.find(`${field}: parameters`, value.name);
      const numbers = this.initial.slice(offset, offset + size);
      const start = size === 1 ? numbers[0] : numbers;
      if (!value.accepts(start))
        refuse(`${field}, the parameter ${show(value.name)},`, value.legal, start);
      value.offset = offset;
      uses.push([value, field]);
    } else if (Array.isArray(value)) {
      value.forEach((item, i) => typeof item === 'object' && this.bind(item, `${field}[${i}]`));
    } else if (value && Object.getPrototypeOf(value) === Object.prototype) {
      for (const [key, part] of Object.entries(value)) {
        // A single value is stored as a range from itself to itself.
        const isAlone =
          (key === 'min' || key === 'max') &&
          Reflect.get(value, 'min') === Reflect.get(value, 'max');
        this.bind(part, isAlone ? field : `${field}.${key}`);
      }
    }
  }
}
