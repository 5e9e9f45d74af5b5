// Where a system stands. Its emitter is a point, or a mesh that only a whole scene's file holds.
import { mat4, quat, vec3 } from 'gl-matrix';
import { MAX_DEPTH } from '../../files/format.js';
import type { Fields } from '../fields.js';
import { type Layer, round } from '../values.js';
import { vectorOf } from './system.js';

/** A scene's meshes and transform nodes, by each of their ids. Of several with one id, the last. */
export type Nodes = Map<string, Fields>;

export function nodesOf(top: Fields): Nodes {
  const all = ['transformNodes', 'meshes'].flatMap((key) => top.records(key, Infinity));
  const entries = ['uniqueId', 'id'].flatMap((key) =>
    all.map((one) => [one.text(key), one] as const),
  );
  return new Map(entries.filter(([id]) => id));
}

/** Without its mesh, the effect's own emitter takes that place. */
export function transformOf(file: Fields, nodes: Nodes): Layer['transform'] {
  const matrix = mat4.fromTranslation([], vectorOf(file, 'emitter'));
  let node = nodes.get(file.text('emitterId'));
  for (let depth = 0; node && depth < MAX_DEPTH; depth++) {
    mat4.multiply(matrix, matrixOf(node), matrix);
    node = nodes.get(node.text('parentId'));
  }
  const [turn, place, sizes] = [quat.create(), vec3.create(), vec3.create()];
  mat4.decompose(turn, place, sizes, matrix);

  const offset = vectorOf(file, 'worldOffset');
  const position = offset.map((part, i) => round(part + matrix[12 + i]));
  const [rotation, scale] = [turn, sizes].map((parts) => Array.from(parts, round));
  const transform = {
    ...(position.some(Boolean) && { position }),
    ...(Math.abs(rotation[3]) < 1 && { rotation }),
    ...(scale.some((part) => Math.abs(part - 1) > 1e-5) && { scale }),
  };
  return Object.keys(transform).length > 0 ? transform : undefined;
}

/** Mirroring z reverses the turns about x and y. Angles are applied about z, then x, then y. */
function matrixOf(node: Fields): mat4 {
  const turn = quat.create();
  if (node.has('rotationQuaternion')) {
    const [x, y, z, w] = node.numbers('rotationQuaternion', [0, 0, 0, 1]);
    quat.normalize(turn, [-x, -y, z, w]);
  } else {
    const [x, y, z] = node.numbers('rotation', [0, 0, 0]);
    quat.rotateZ(turn, quat.rotateX(turn, quat.rotateY(turn, turn, -y), -x), z);
  }
  const scale = node.numbers('scaling', [1, 1, 1]);
  return mat4.fromRotationTranslationScale([], turn, vectorOf(node, 'position'), scale);
}
