import { refuseEval } from '../core/check.js';
import { isUnchanged, type Kernel, nodesOf, planesRead } from './graph.js';
import { prefixed, writeStatements } from './statements.js';

/** Runs a kernel on `count` slots from `first` on. */
export type RunKernel = (first: number, count: number, values: Float64Array) => void;

/** The source of a function that loops over the particles. */
export function toJs(kernel: Kernel): string {
  const { name, planes, outputs, slotsPerParent } = kernel;
  const changes = outputs.flatMap((nodes, plane) =>
    nodes
      .map((node, part) => ({ node, plane, part }))
      .filter(({ node, part }) => !isUnchanged(node, plane, part)),
  );
  const loads: string[] = [];
  const { statements, results } = writeStatements(
    changes.map(({ node }) => node),
    {
      column: 'js',
      declare: () => 'const',
      leaf(node) {
        if (node.kind === 'constant')
          return String(node.type === 'int' ? node.value | 0 : node.value);
        if (node.kind === 'parameter') return node.name!;
        if (!('plane' in node)) return node.kind;
        // All is read before anything is written, so that no output sees another's new value.
        const [array, slot] =
          node.kind === 'own'
            ? [planes[node.plane], 'slot']
            : [`parent${node.plane}`, 'parentSlot'];
        const local = node.kind === 'own' ? node.name! : prefixed('parent', node.name!);
        loads.push(`const ${local} = ${array}[4 * ${slot} + ${node.part}];`);
        return local;
      },
    },
  );
  const parentPlanes = planesRead(kernel, 'parent');
  const setUp = [
    ...planes.map((plane, i) => `const ${plane} = own[${i}];`),
    ...parentPlanes.map((plane) => `const parent${plane} = parent[${plane}];`),
    ...nodesOf(kernel, 'parameter').map(({ name, type, index }) =>
      type === 'int'
        ? `const ${name} = values[${index}] | 0;`
        : `const ${name} = Math.fround(values[${index}]);`,
    ),
  ];
  const body = [
    ...(slotsPerParent ? [`const parentSlot = (slot / ${slotsPerParent}) | 0;`] : []),
    ...loads,
    ...statements,
    ...changes.map(({ plane, part }, i) => `${planes[plane]}[4 * slot + ${part}] = ${results[i]};`),
  ];
  return [
    `function ${name}(own, parent, first, count, values) {`,
    ...setUp.map((line) => `  ${line}`),
    '  for (let slot = first; slot < first + count; slot++) {',
    ...body.map((line) => `    ${line}`),
    '  }',
    '}',
  ].join('\n');
}

type Loop = (own: Float32Array[], parent: Float32Array[], ...range: Parameters<RunKernel>) => void;

/** A ring that grows gets new arrays, but keeps the function that the engine has optimised. */
const loops = new WeakMap<Kernel, Loop>();

export function compileJs(kernel: Kernel, own: Float32Array[], parent: Float32Array[]): RunKernel {
  try {
    const loop: Loop = loops.get(kernel) ?? new Function(`return ${toJs(kernel)}`)();
    loops.set(kernel, loop);
    return loop.bind(undefined, own, parent);
  } catch (error) {
    return refuseEval(error);
  }
}
