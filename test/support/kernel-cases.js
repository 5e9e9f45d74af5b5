// Runs in the page: one operation of the kernel's table, on each back end.
import { createJsStores, createSimdStores } from '../../lib/effects/run/backends/cpu.js';
import { createGpuStores } from '../../lib/effects/run/backends/gpu.js';
import { apply } from '../../lib/kernel/scalar.js';

const constant = (type, value) => ({ kind: 'constant', type, value });

/** The operands are parameters, so that no compiler can work the result out beforehand. */
function operand(type, index) {
  const node = {
    kind: 'parameter',
    type: type === 'int' ? 'int' : 'float',
    name: `p${index}`,
    index,
  };
  return type === 'bool' ? apply('less', constant('float', 0), node) : node;
}

/** A result as floats: a condition as 1 or 0, an integer as its top 24 bits and its low 8. */
function asFloats(node) {
  const [zero, one] = [constant('float', 0), constant('float', 1)];
  if (node.type === 'float') return [node, zero];
  if (node.type === 'bool') return [apply('select', one, zero, node), zero];
  const top = apply('shiftRight', node, constant('int', 8));
  const low = apply('intAdd', node, apply('intMul', top, constant('int', -256)));
  return [apply('toFloat', top), apply('toFloat', low)];
}

/** Gives `{ js, simd, gpu }`, each with one result for each row of operands. */
export function runOperation({ context }, name, types, rows) {
  const result = apply(name, ...types.map(operand));
  const outputs = [[...asFloats(result), ...asFloats(result)]];
  const kernel = { name: 'test', planes: ['data'], outputs, slotsPerParent: 0 };
  const family = {
    kinds: [{ index: 0, planeCount: 1, slotsPerRoot: 1, step: kernel }],
    birth: kernel,
  };

  const runOn = (createStores) => {
    const [store] = createStores(family, rows.length, context);
    rows.forEach((row, slot) => store.run(kernel, slot, 1, Float64Array.from(row)));
    store.commit(rows.length);
    const floats = store.read(0);
    return rows.map((_, i) =>
      result.type === 'int' ? 256 * floats[4 * i] + floats[4 * i + 1] : floats[4 * i],
    );
  };
  return { js: runOn(createJsStores), simd: runOn(createSimdStores), gpu: runOn(createGpuStores) };
}
