// How a vertex finds its particle. `place` counts from the oldest, round the ring.
import type { Part } from './part.js';

/** From attributes, straight out of a buffer on the GPU; or by looking it up in float textures. */
export type Route = 'attributes' | 'textures';

const reader = (plane: string): string => `read${plane[0].toUpperCase()}${plane.slice(1)}`;

export function fetchPart(route: Route, planes: string[]): Part {
  if (route === 'attributes') {
    const read = (plane: string): string => `
      attribute vec4 ${plane}Plane;
      vec4 ${reader(plane)}(float place) { return ${plane}Plane; }`;
    return {
      vertexHead: planes.map(read).join(''),
      vertex: 'float place = 0.0; bool isInUse = true;',
    };
  }
  const read = (plane: string): string => `
    uniform highp sampler2D ${plane}Plane;
    uniform float ${plane}Shift;
    vec4 ${reader(plane)}(float place) {
      return texture2D(${plane}Plane, texelOf(place) + vec2(${plane}Shift, 0.0));
    }`;
  return {
    // ring: the oldest slot, how many are in use, how many there are, how many one instance draws
    vertexHead: `
      attribute float instance;
      uniform vec4 ring;
      uniform vec2 texelSize;
      uniform float firstPlace;
      vec2 texelOf(float place) {
        float slot = ring.x + place;
        float row = (slot - (slot < ring.z ? 0.0 : ring.z) + 0.5) * texelSize.x;
        return vec2(fract(row), (floor(row) + 0.5) * texelSize.y);
      }
      ${planes.map(read).join('')}`,
    vertex: `
      float place = firstPlace + instance * ring.w + placeInInstance();
      bool isInUse = place < ring.y;`,
  };
}
