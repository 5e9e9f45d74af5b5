// Puts a look's draw shader together from its parts. All back ends share it.
import { fragmentHeader, type ShaderHost, vertexHeader } from '../shader-headers.js';
import type { Look } from './look.js';
import { chancePart } from './parts/chance.js';
import { colorParts } from './parts/color.js';
import { emitterPart } from './parts/emitter.js';
import { fetchPart, type Route } from './parts/fetch.js';
import { jointsPart } from './parts/joints.js';
import type { Facts, Part, Uniforms } from './parts/part.js';
import { particlePart } from './parts/particle.js';
import { pictureParts } from './parts/picture.js';
import { sizeParts } from './parts/size.js';
import { softPart } from './parts/soft.js';
import { turningParts } from './parts/turning.js';
import { billboard } from './shapes/billboard.js';
import { mesh } from './shapes/mesh.js';
import { point } from './shapes/point.js';
import { isPlainSquare, quad } from './shapes/quad.js';
import { ribbon } from './shapes/ribbon.js';
import type { Shape } from './shapes/shape.js';
import { streak } from './shapes/streak.js';
import type { Sheet } from './sheet.js';

export interface ParticleShader {
  vert: string;
  frag: string;
  uniforms: Uniforms;
  planes: string[];
  geometry: Shape['geometry'];
}

export function createParticleShader(
  look: Look,
  facts: Facts,
  sheet: Sheet,
  route: Route,
  host?: ShaderHost,
): ParticleShader {
  const shape = shapeOf(look, facts);
  const own = [
    particlePart(facts, !!shape.needsVelocity),
    ...pictureParts(look, sheet),
    look.type === 'ribbon' ? jointsPart(facts) : {},
    emitterPart(facts),
    ...colorParts(look),
    ...sizeParts(look),
    ...turningParts(look),
    ...(shape.before ?? []),
    shape,
    softPart(look, host?.eyeZ),
  ];
  if (own.some((part) => `${part.vertexHead}${part.vertex}`.includes('chance(')))
    own.splice(1, 0, chancePart);
  const planes = [...new Set(own.flatMap((part) => part.planes ?? []))];
  const parts = [cornerPart(shape, route), fetchPart(route, planes), ...own];
  const all = (key: Exclude<keyof Part, 'uniforms' | 'planes'>): string =>
    parts.flatMap((part) => part[key] ?? []).join('\n');

  const vert = `${vertexHeader(host)}
    uniform float pixelRatio;
    ${all('varyings')}
    ${all('vertexHead')}

    void main() {
      ${all('vertex')}
      if (!isSeen) gl_Position = OFF_SCREEN;
      finishVertex(eye);
    }`;
  const frag = `${fragmentHeader(look.blend, look.depthWrite, host)}
    ${all('varyings')}
    ${all('fragmentHead')}

    void main() {
      ${all('fragment')}
      paint(color);
    }`;
  const uniforms = Object.assign({}, ...parts.map((part) => part.uniforms));
  return { vert, frag, uniforms, planes, geometry: shape.geometry };
}

/** `corner` is x and y in ±1, and the number of its quad among those that one instance draws. */
function cornerPart({ geometry }: Shape, route: Route): Part {
  const hasCorner = geometry === 'quad' || (geometry === 'point' && route === 'textures');
  return {
    vertexHead: `${hasCorner ? 'attribute vec3 corner;' : ''}
      float placeInInstance() { return ${hasCorner ? 'corner.z' : '0.0'}; }`,
  };
}

function shapeOf(look: Look, facts: Facts): Shape {
  switch (look.type) {
    case 'billboard':
      return isPlainSquare(look) ? billboard(look) : quad(look);
    case 'point':
      return point(look);
    case 'streak':
      return streak(look, facts);
    case 'mesh':
      return mesh(look);
    case 'ribbon':
      return ribbon(look);
  }
}
