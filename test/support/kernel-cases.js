// Runs in the page: one operation of the kernel's table, on each back end.
import { AT } from '../../lib/effects/compile/uniforms.js';
import { createJsStores, createSimdStores } from '../../lib/effects/run/backends/cpu.js';
import { GpuLink } from '../../lib/effects/run/backends/gpu.js';
import { RunTable } from '../../lib/effects/run/run-table.js';
import { readRow } from '../../lib/kernel/graph.js';
import { apply } from '../../lib/kernel/simplify.js';

const constant = (type, value) => ({ kind: 'constant', type, value });

/** The operands are uniforms, so that no compiler can work the result out beforehand. */
function operand(type, i) {
  const [name, index] = [`p${i}`, AT.run + i];
  const node = { kind: 'uniform', type: type === 'int' ? 'int' : 'float', name, index };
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
  const after = [...asFloats(result), ...asFloats(result)];
  const clauses = [{ writes: [{ plane: 'data', before: readRow('data', 'own'), after }] }];
  const kernel = { name: 'test', planes: ['data'], parentPlanes: [], clauses, slotsPerParent: 0 };
  const kind = {
    planes: ['data'],
    slotsPerRoot: 1,
    birth: () => kernel,
    step: () => kernel,
    feedback: () => kernel,
  };
  const layer = { kinds: [kind] };

  const runOn = (createStores) => {
    const [store] = createStores(layer, { capacity: 1, poseFloats: 0 });
    return rows.map((row) => {
      const values = new Float64Array(AT.run + 3);
      values[AT.placesInUse] = values[AT.firstFresh] = 1;
      values.set(row, AT.run);
      store.advance({ values, runs: new RunTable() });
      const [high, low] = store.read().planes.data;
      return result.type === 'int' ? 256 * high + low : high;
    });
  };
  const gpu = runOn(new GpuLink(context, { layers: [layer] }).createStores);
  return { js: runOn(createJsStores), simd: runOn(createSimdStores), gpu };
}
