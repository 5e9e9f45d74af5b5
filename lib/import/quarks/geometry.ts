// The geometries of three.js: lists of vertices, or the parameters of a built-in shape.
import { refuse } from '../../core/check.js';
import type { Entry } from './entry.js';
import { buildSurface, type Geometry } from './surfaces.js';

/** The greatest value of each kind of integer, which stands for 1 in a normalised attribute. */
const UNITS = new Map([
  ['Int8Array', 127],
  ['Uint8Array', 255],
  ['Int16Array', 32767],
  ['Uint16Array', 65535],
]);

/** Gives nothing if the file does not hold the triangles, nor name a shape that is known here. */
export function readGeometry(entry: Entry): Geometry | undefined {
  const data = entry.get('data');
  if (!data.exists) return buildSurface(entry);
  const positions = readAttribute(data, 'position', 3);
  if (!positions) return undefined;

  const count = positions.length / 3;
  const index = data.get('index').get('array');
  const indices = index.exists
    ? index.list(Infinity).map((one) => Math.floor(one.number(undefined, 0, count - 1)))
    : Array.from({ length: count }, (_, i) => i);
  indices.length -= indices.length % 3;
  if (indices.length === 0) return undefined;

  const uvs = readAttribute(data, 'uv', 2) ?? Array(2 * count).fill(0);
  if (uvs.length !== 2 * count)
    refuse(`the number of uvs in ${data.path}`, `${count}`, uvs.length / 2);
  return { positions, indices, uvs };
}

function readAttribute(data: Entry, name: string, size: number): number[] | undefined {
  const attribute = data.get('attributes').get(name);
  if (!attribute.exists) return undefined;
  const itemSize = attribute.get('itemSize').number(size, size);

  const isInterleaved = attribute.get('isInterleavedBufferAttribute').flag();
  const source = isInterleaved
    ? data.get('interleavedBuffers').get(attribute.get('data').text())
    : attribute;
  const stride = Math.floor(
    isInterleaved ? source.get('stride').number(undefined, size) : itemSize,
  );
  const offset = Math.floor(attribute.get('offset').number(0, 0, stride - size));
  const numbers = isInterleaved ? readBuffer(data, source) : source.get('array').numbers();
  const unit = (attribute.get('normalized').flag() && UNITS.get(source.type)) || 1;

  return Array.from(
    { length: size * Math.floor(numbers.length / stride) },
    (_, i) => numbers[stride * Math.floor(i / size) + offset + (i % size)] / unit,
  );
}

/** An interleaved buffer is saved as its bits, 32 at a time. */
function readBuffer(data: Entry, buffer: Entry): ArrayLike<number> {
  if (buffer.type !== 'Float32Array') refuse(`${buffer.path}.type`, '"Float32Array"', buffer.type);
  const words = data.get('arrayBuffers').get(buffer.get('buffer').text()).numbers();
  return new Float32Array(Uint32Array.from(words).buffer);
}
