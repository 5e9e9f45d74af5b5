// Writes out the loop of `forEach` as JavaScript. It does what `Loan.read` and `Loan.write` do, but
// has lines for just the columns that the list has, and knows the system's own fields by name.
import type { Attribute } from './attribute.js';
import type { Columns } from './columns.js';
import type { OwnField } from './fields.js';
import type { Loan } from './loan.js';

export type Visit = (attribute: Attribute, index: number) => void;

/**
 * Visits the particles from `first` up to `end`, and stores all but the bytes of their colours.
 * Gives `end`, or the index of a particle that it could not store, which is then still on loan.
 */
export type Loop = (visit: Visit, first: number, end: number) => number;

/** What one field adds to the loop. In these lines `a` is the attribute, and `j` its place. */
interface Lines {
  setUp?: string;
  read?: string;
  /** False if the visitor has done what `write` cannot store, such as replacing a vector. */
  isPlain?: string;
  write?: string;
}

/** A field's name is the user's text, so it is always quoted. */
const onAttribute = (field: string): string => `a[${JSON.stringify(field)}]`;
const axes = (width: number): number[] => [0, 1, 2, 3].slice(0, width);

function vector(field: string, width: number, column = field, stride = width): Lines {
  const id = column.replace(/\W/g, '');
  // `| 0` spares the engine a check for overflow.
  const cell = (k: number): string => `${id}Column[(${stride} * j + ${k}) | 0]`;
  return {
    setUp: `const ${id} = ${onAttribute(field)}, ${id}Column = columns.whole(columns.${column}, ${stride});`,
    read: axes(width).map((k) => `${id}[${k}] = ${cell(k)};`).join(' '), // prettier-ignore
    isPlain: `${onAttribute(field)} === ${id}`,
    write: axes(width).map((k) => `${cell(k)} = ${id}[${k}];`).join(' '), // prettier-ignore
  };
}

/** A vector that has no column yet must stay zero. Its bits are quicker to test than its floats. */
function zeroVector(field: string, width: number): Lines {
  const bits = axes(width).map((k) => `${field}Bits[${k}]`);
  return {
    setUp: `const { ${field} } = a, ${field}Bits = new Int32Array(${field}.buffer, ${field}.byteOffset, ${width});`,
    isPlain: `a.${field} === ${field} && (${bits.join(' | ')}) === 0`,
  };
}

function number(field: string, column = field): Lines {
  const id = column.replace(/\W/g, '');
  return {
    setUp: `const ${id}Column = columns.whole(columns.${column}, 1);`,
    read: `${onAttribute(field)} = ${id}Column[j];`,
    write: `${id}Column[j] = ${onAttribute(field)};`,
  };
}

function finiteNumber(field: string, column?: string): Lines {
  const value = onAttribute(field);
  const isPlain = `typeof ${value} === 'number' && Math.abs(${value}) < 1e38`;
  return { ...number(field, column), isPlain };
}

/** `!== true` comes first because it is quicker than asking whether just any value is falsy. */
const LIFE: Lines = {
  ...number('isAlive'),
  read: 'a.isAlive = isAliveColumn[j] === 1;',
  write: `isAliveColumn[j] = 1;
    if (a.isAlive !== true && !a.isAlive) {
      isAliveColumn[j] = 0;
      if (i >= columns.deadBefore) columns.deadBefore = i + 1;
    }
    if (a.lifeTime !== Infinity) columns.hasMortals = true;`,
};

const SIZE: Lines = {
  ...number('size'),
  read: 'a.size = sizeColumn[j] >= 0 ? sizeColumn[j] : undefined;',
  write: 'sizeColumn[j] = a.size === undefined ? -1 : Math.max(a.size, 0);',
};

const ROTATION: Lines = {
  ...finiteNumber('rotation'),
  read: 'if (a.rotation !== rotationColumn[j]) a.rotation = rotationColumn[j];',
};

let loopsWritten = 0;

/** The loop holds until `columns` next allocates. It throws an `EvalError` where eval is forbidden. */
export function writeLoop(loan: Loan, columns: Columns, own: readonly OwnField[]): Loop {
  const fields: Lines[] = [
    vector('position', 3, 'vertex', 4),
    vector('velocity', 3),
    vector('color', 4),
    (columns.acceleration ? vector : zeroVector)('acceleration', 3),
    (columns.colorFade ? vector : zeroVector)('colorFade', 4),
    number('age'),
    number('lifeTime'),
    LIFE,
    columns.size ? SIZE : { isPlain: 'a.size === undefined' },
    columns.rotation ? ROTATION : { isPlain: 'a.rotation === 0' },
    ...own.map(({ name, width }, f) =>
      width > 1 ? vector(name, width, `own[${f}]`) : finiteNumber(name, `own[${f}]`),
    ),
  ];
  const all = (part: keyof Lines, between = '\n'): string =>
    fields.flatMap((lines) => lines[part] ?? []).join(between);

  // Each has a name of its own, since an engine makes one function of two equal texts.
  const source = `
    const a = loan.attribute;
    ${all('setUp')}
    return function loop${loopsWritten++}(visit, first, end) {
      const { dropped } = columns;
      for (let i = first | 0; i < end; i++) {
        const j = (dropped + i) | 0;
        loan.index = i;
        ${all('read')}
        visit(a, i);
        if (columns.allocations !== ${columns.allocations} || columns.dropped !== dropped) return i;
        if (!(${all('isPlain', ' && ')})) return i;
        ${all('write')}
      }
      return end;
    }`;
  return new Function('loan', 'columns', source)(loan, columns);
}
