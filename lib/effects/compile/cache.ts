// Equal descriptions are compiled once, and equal kernels are one object. Each translation of a
// kernel is kept with that object, so the JavaScript, WebAssembly and GLSL are shared too.
import { isList } from '../../core/check.js';
import { Recent } from '../../core/recent.js';
import type { Kernel } from '../../kernel/graph.js';
import { toJs } from '../../kernel/to-js.js';

const kernels = new Recent<Kernel>(512);

export function shareKernel(kernel: Kernel): Kernel {
  return kernels.get([kernel.planes, kernel.parentPlanes, toJs(kernel)].join(' '), () => kernel);
}

/** Calls `make` when its result is first asked for, and never again. */
export function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

/** Pictures are large, and are read only by `init`. So they count as equal only to themselves. */
const pictureNumbers = new WeakMap<object, number>();
let picturesSeen = 0;

const MOST_VALUES = 20_000;

/**
 * A text that is the same for equal descriptions. There is none for one that holds a function,
 * which may give another formula each time that it is called, or for one that is huge or odd.
 */
export function fingerprint(description: unknown): string | undefined {
  let text = '';
  let room = MOST_VALUES;
  function write(value: unknown, depth: number, name?: string): boolean {
    if (--room < 0 || depth > 64) return false;
    if (typeof value !== 'object' || value === null) {
      if (typeof value === 'function' || typeof value === 'symbol' || typeof value === 'bigint')
        return false;
      // A string starts with its length, so that no quote within it can pass for its end.
      text += typeof value === 'string' ? `"${value.length}"${value}` : `${value},`;
      return true;
    }
    if (name === 'texture' && 'width' in value && !('zlib' in value)) {
      if (!pictureNumbers.has(value)) pictureNumbers.set(value, picturesSeen++);
      text += `#${pictureNumbers.get(value)},`;
      return true;
    }
    if (isList(value)) {
      text += Array.isArray(value) ? '[' : '<';
      for (let i = 0; i < value.length; i++) if (!write(value[i], depth + 1, name)) return false;
    } else {
      const prototype = Object.getPrototypeOf(value);
      if (prototype && prototype !== Object.prototype) return false;
      text += '{';
      for (const key of Object.keys(value)) {
        text += `"${key.length}"${key}`;
        if (!write(value[key as keyof object], depth + 1, key)) return false;
      }
    }
    text += '}';
    return true;
  }
  return write(description, 0) ? text : undefined;
}
