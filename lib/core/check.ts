// Argument checks. Every message has one form: the field, what is legal, and the value given.

export function shorten(text: string): string {
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}

/** A short, readable form of any value. */
export function show(value: unknown, depth = 0): string {
  if (typeof value === 'string') return JSON.stringify(shorten(value));
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (depth > 1) return '…';
  const items = isList(value)
    ? Array.from({ length: Math.min(value.length, 7) }, (_, i) => show(value[i], depth + 1))
    : Object.entries(value).map(([key, item]) => `${shorten(key)}: ${show(item, depth + 1)}`);
  const text = items.slice(0, 6).join(', ') + (items.length > 6 ? ', …' : '');
  return isList(value) ? `[${text}]` : text ? `{ ${text} }` : '{}';
}

export function refuse(field: string, legal: string, value: unknown): never {
  // The vectors, quaternions and colours of three.js are objects, not lists.
  const advice = isRecord(value) && 'toArray' in value ? '. Pass its toArray()' : '';
  throw new RangeError(`psystem: ${field} must be ${legal}, but is ${show(value)}${advice}`);
}

export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !isList(value);
}

/** Particles are stored as float32, so a number beyond its range counts as infinite. */
export function isNumber(value: unknown, min = -Infinity, max = Infinity): value is number {
  return typeof value === 'number' && Math.abs(value) < 3.4e38 && value >= min && value <= max;
}

export function isNumbers(value: unknown, length: number): value is ArrayLike<number> {
  if (!isList(value) || value.length !== length) return false;
  for (let i = 0; i < length; i++) if (!isNumber(value[i])) return false;
  return true;
}

/** 'a number from 0 to 1', and the like. */
export function describeRange(noun: string, min = -Infinity, max = Infinity): string {
  if (max < Infinity) return `a ${noun} from ${min} to ${max}`;
  return min > -Infinity ? `a finite ${noun}, ${min} or more` : `a finite ${noun}`;
}

export function checkNumber(field: string, value: unknown, min?: number, max?: number): number {
  return isNumber(value, min, max)
    ? value
    : refuse(field, describeRange('number', min, max), value);
}

export function checkPositive(field: string, value: unknown): number {
  return isNumber(value) && value > 0 ? value : refuse(field, 'a finite number above 0', value);
}

export function checkInteger(field: string, value: unknown, min: number, max: number): number {
  if (isNumber(value, min, max) && Number.isInteger(value)) return value;
  return refuse(field, describeRange('whole number', min, max), value);
}

export function checkNumbers(field: string, value: unknown, length: number): ArrayLike<number> {
  return isNumbers(value, length) ? value : refuse(field, `${length} finite numbers`, value);
}

export function checkBoolean(field: string, value: unknown): boolean {
  return typeof value === 'boolean' ? value : refuse(field, 'true or false', value);
}

export function checkFunction<T>(field: string, value: T): T {
  return typeof value === 'function' ? value : refuse(field, 'a function', value);
}

export function describeChoices(choices: readonly unknown[]): string {
  return `one of ${choices.map((choice) => show(choice)).join(', ')}`;
}

export function checkChoice<T>(field: string, value: unknown, choices: readonly T[]): T {
  return choices.includes(value as T)
    ? (value as T)
    : refuse(field, describeChoices(choices), value);
}

/** Refuses unknown keys, because a misspelt option would otherwise do nothing, silently. */
export function checkKeys(field: string, value: unknown, legal: readonly string[]): void {
  if (!isRecord(value)) refuse(field, `an object with any of ${legal.join(', ')}`, value);
  for (const key in value) if (!legal.includes(key)) refuseKey(field, key, legal);
}

export function refuseKey(
  field: string,
  key: string,
  legal: readonly string[],
  advice = '',
): never {
  const typed = shorten(key);
  const distances = legal.map((name) => editDistance(typed, name));
  const least = Math.min(...distances);
  const hint =
    least <= typed.length / 2 ? ` Did you mean "${legal[distances.indexOf(least)]}"?` : '';
  throw new RangeError(
    `psystem: ${field} has no key ${show(key)}.${hint} The legal keys are ${legal.join(', ')}${advice && `. ${advice}`}`,
  );
}

/** Levenshtein's distance: the fewest letters added, removed or changed to turn a into b. */
function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const change = a[i].toLowerCase() === b[j].toLowerCase() ? 0 : 1;
      next.push(Math.min(row[j] + change, row[j + 1] + 1, next[j] + 1));
    }
    row = next;
  }
  return row[b.length];
}

/** Puts a clear message in place of the one from a content security policy; rethrows any other. */
export function refuseEval(error: unknown): never {
  if (!(error instanceof EvalError)) throw error;
  throw new Error(
    "psystem: this page's content security policy must allow 'unsafe-eval' in script-src, " +
      'because regl and the js back end generate code',
    { cause: error },
  );
}
