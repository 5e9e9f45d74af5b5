import { type Kernel, prefixed } from './graph.js';
import { nodesOf } from './schedule.js';
import { writeStatements } from './statements.js';

const TYPES = { float: 'float', int: 'uint', bool: 'bool', row: 'vec4', counter: 'int' };

/** The table of this name may be so short that it is sent as uniforms, with no upload. */
export const SHORT_TABLE = { name: 'runs', rows: 56 };

/** The fewest digits that give the same float32, with the point that GLSL asks for. */
function floatLiteral(value: number): string {
  let digits = 1;
  while (Math.fround(Number(value.toPrecision(digits))) !== Math.fround(value)) digits++;
  const text = String(Number(value.toPrecision(digits)));
  return /[.e]/.test(text) ? text : `${text}.0`;
}

/** The names of the shader's outputs, one for each plane. */
export function outputNames(kernel: Kernel): string[] {
  return kernel.planes.map((plane) => prefixed('next', plane));
}

/** The textures that the shader reads. All the planes of the parents stand in one. */
export function samplersOf(kernel: Kernel): string[] {
  const rows = nodesOf(kernel, 'row').filter(({ at }) => at !== 'own');
  return [...new Set(rows.map(({ at, table }) => (at === 'parent' ? 'parents' : table)))];
}

/** A vertex shader for transform feedback: one vertex is one particle. */
export function toGlsl(kernel: Kernel): string {
  const { planes, parentPlanes, clauses, slotsPerParent } = kernel;
  const { setUp, body } = writeStatements(clauses, {
    column: 'glsl',
    constant: ({ type, value }) =>
      type === 'float'
        ? floatLiteral(value)
        : type === 'int'
          ? `${value >>> 0}u`
          : `${value !== 0}`,
    declare: (type) => TYPES[type],
    row({ table, at }, number) {
      if (at === 'parent') {
        return `fetch(parents, ${parentPlanes.length}u * parentSlot + ${parentPlanes.indexOf(table)}u)`;
      }
      const fetch = `fetch(${table}, ${number})`;
      return table === SHORT_TABLE.name ? `isShort ? shortTable[${number}] : ${fetch}` : fetch;
    },
    part: ({ row, part }, name = prefixed('next', row.table)) => `${name}.${'xyzw'[part]}`,
    write: ({ plane }, values) => [`${prefixed('next', plane)} = vec4(${values.join(', ')});`],
  });
  const samplers = samplersOf(kernel);
  const main = [
    'uint slot = uint(gl_VertexID);',
    ...(slotsPerParent ? [`uint parentSlot = slot / ${slotsPerParent}u;`] : []),
    ...planes.map((plane) => `${prefixed('next', plane)} = ${plane};`),
    ...setUp,
    ...body,
  ];
  return [
    '#version 300 es',
    `// ${kernel.name}`,
    ...planes.map((plane, i) => `layout(location = ${i}) in vec4 ${plane};`),
    ...outputNames(kernel).map((name) => `out vec4 ${name};`),
    ...nodesOf(kernel, 'uniform').map(({ type, name }) => `uniform ${TYPES[type]} ${name};`),
    ...samplers.map((name) => `uniform highp sampler2D ${name};`),
    ...(samplers.includes(SHORT_TABLE.name)
      ? ['uniform bool isShort;', `uniform vec4 shortTable[${SHORT_TABLE.rows}];`]
      : []),
    ...(samplers.length > 0 ? [FETCH] : []),
    '',
    'void main() {',
    ...main.map((line) => `  ${line}`),
    '}',
  ].join('\n');
}

const FETCH = `
vec4 fetch(highp sampler2D table, uint row) {
  uint width = uint(textureSize(table, 0).x);
  return texelFetch(table, ivec2(row % width, row / width), 0);
}`;
