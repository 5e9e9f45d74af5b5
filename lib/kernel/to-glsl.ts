import { type Kernel, nodesOf, planesRead } from './graph.js';
import { prefixed, writeStatements } from './statements.js';

const TYPES = { float: 'float', int: 'uint', bool: 'bool' };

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

/** A vertex shader for transform feedback: one vertex is one particle. */
export function toGlsl(kernel: Kernel): string {
  const { planes, outputs, slotsPerParent } = kernel;
  const { statements, results } = writeStatements(outputs.flat(), {
    column: 'glsl',
    declare: (type) => TYPES[type],
    leaf(node) {
      if (node.kind === 'constant') {
        return node.type === 'int' ? `${node.value >>> 0}u` : floatLiteral(node.value);
      }
      if (node.kind === 'parameter') return node.name!;
      if (!('plane' in node)) return node.kind;
      const plane = node.kind === 'own' ? planes[node.plane] : `parent${node.plane}`;
      return `${plane}.${'xyzw'[node.part]}`;
    },
  });
  const parentPlanes = planesRead(kernel, 'parent');
  const body = [
    'uint slot = uint(gl_VertexID);',
    ...(slotsPerParent ? [`uint parentSlot = slot / ${slotsPerParent}u;`] : []),
    ...parentPlanes.map((i) => `vec4 parent${i} = fetch(parentPlane${i}, int(parentSlot));`),
    ...statements,
    ...outputNames(kernel).map(
      (name, i) => `${name} = vec4(${results.slice(4 * i, 4 * i + 4).join(', ')});`,
    ),
  ];
  return [
    '#version 300 es',
    `// ${kernel.name}`,
    ...planesRead(kernel, 'own').map((i) => `layout(location = ${i}) in vec4 ${planes[i]};`),
    ...outputNames(kernel).map((name) => `out vec4 ${name};`),
    ...nodesOf(kernel, 'parameter').map(({ type, name }) => `uniform ${TYPES[type]} ${name};`),
    ...parentPlanes.map((i) => `uniform highp sampler2D parentPlane${i};`),
    ...(parentPlanes.length > 0 ? [FETCH] : []),
    '',
    'void main() {',
    ...body.map((line) => `  ${line}`),
    '}',
  ].join('\n');
}

const FETCH = `
vec4 fetch(highp sampler2D plane, int slot) {
  int width = textureSize(plane, 0).x;
  return texelFetch(plane, ivec2(slot % width, slot / width), 0);
}`;
