import { refuseEval } from '../core/check.js';
import { arrayOf, type Kernel, type Runner, type Tables } from './graph.js';
import { nodesOf } from './schedule.js';
import { writeStatements } from './statements.js';

/** The names of all the arrays that a kernel reads or writes. */
export function arraysOf(kernel: Kernel): string[] {
  const written = kernel.clauses.flatMap(({ writes }) => writes.map(({ plane }) => plane));
  return [...new Set([...written, ...nodesOf(kernel, 'row').map(arrayOf)])];
}

/** The source of a function that loops over the particles. */
export function toJs(kernel: Kernel): string {
  const { name, clauses, slotsPerParent } = kernel;
  const { setUp, body } = writeStatements(clauses, {
    column: 'js',
    constant: ({ type, value }) =>
      String({ float: value, int: value | 0, bool: value !== 0 }[type]),
    declare: (_, changes) => (changes ? 'let' : 'const'),
    row: (_, at) => `4 * ${at}`,
    part: ({ row, part }, start = '4 * slot') => `${arrayOf(row)}[${start} + ${part}]`,
    write: ({ plane, before, after }, values) =>
      values.flatMap((value, part) =>
        after[part] === before[part] ? [] : `${plane}[4 * slot + ${part}] = ${value};`,
      ),
  });
  const uniforms = nodesOf(kernel, 'uniform').map(({ name, type, index }) =>
    type === 'int'
      ? `const ${name} = values[${index}] | 0;`
      : `const ${name} = Math.fround(values[${index}]);`,
  );
  if (slotsPerParent) body.unshift(`const parentSlot = (slot / ${slotsPerParent}) | 0;`);
  return [
    `function ${name}({ ${arraysOf(kernel).join(', ')} }, first, count, values) {`,
    ...[...uniforms, ...setUp].map((line) => `  ${line}`),
    '  for (let slot = first; slot < first + count; slot++) {',
    ...body.map((line) => `    ${line}`),
    '  }',
    '}',
  ].join('\n');
}

type Loop = (tables: Tables, first: number, count: number, values: Float64Array) => void;

/** All effects with the same kernel share the function, which the engine then optimises once. */
const loops = new WeakMap<Kernel, Loop>();

export function compileJs(kernel: Kernel, tables: Tables, uniforms: Float64Array): Runner {
  try {
    const loop: Loop = loops.get(kernel) ?? new Function(`return ${toJs(kernel)}`)();
    loops.set(kernel, loop);
    return {
      uniforms,
      setUniforms: (values) => uniforms.set(values),
      run: (first, count) => loop(tables, first, count, uniforms),
    };
  } catch (error) {
    return refuseEval(error);
  }
}
