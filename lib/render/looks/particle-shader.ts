// The part of the draw shader that all looks share: fetch a particle, and work out its size,
// colour, angle and frame at its age. Numbers go in as uniforms, so like effects share a program.
import { fragmentHeader, VERTEX_HEADER } from '../shader-headers.js';
import { type Curve, type Look, sizeOf } from './look.js';

/** What the simulation tells the draw shader, beside the look. */
export interface Facts {
  /** The life of every particle, if it is the same for all. */
  life?: number;
  hasOwnLook: boolean;
  acceleration: number[];
}

export type Uniforms = Record<string, number | ArrayLike<number>>;

/** What one kind of look adds: `main` sets gl_Position, and `uv` within the frame. */
export interface Shape {
  declarations: string;
  main: string;
  needsVelocity?: boolean;
  uniforms: Uniforms;
  /** For the fragment shader: its declarations, and code that changes `color`. */
  shading?: { declarations: string; main: string };
}

export interface ParticleShader {
  vert: string;
  frag: string;
  uniforms: Uniforms;
  /** The planes that it fetches. No other is uploaded. */
  planes: number[];
}

/** A GLSL function of the share of life, `name(t)`, which is the curve or its integral from 0. */
function curveFunction(
  name: string,
  curve: Curve<number | number[]>,
  uniforms: Uniforms,
  integral = false,
): string {
  const { keys, smooth } = curve;
  const type = name === 'colorAt' ? 'vec4' : 'float';
  if (keys.length === 0)
    return `${type} ${name}(float t) { return ${integral ? 't' : `${type}(1.0)`}; }`;
  const declarations = keys.map(([time, value], i) => {
    uniforms[`${name}${i}`] = value;
    uniforms[`${name}Span${i}`] = [time, Math.max((keys[i + 1]?.[0] ?? 1) - time, 1e-6)];
    return `uniform ${type} ${name}${i}; uniform vec2 ${name}Span${i};`;
  });
  // Between two keys the value is v₀ + (v₁ - v₀) s(u), with s = u, or 3u² - 2u³ when smooth.
  const stretches = keys.slice(1).map((_, i) => {
    const [from, to, span] = [`${name}${i}`, `${name}${i + 1}`, `${name}Span${i}`];
    const area = smooth ? 'u * u * u * (1.0 - 0.5 * u)' : '0.5 * u * u';
    const add = integral
      ? `${span}.y * (${from} * u + (${to} - ${from}) * ${area})`
      : `(${to} - ${from}) * ${smooth ? 'u * u * (3.0 - 2.0 * u)' : 'u'}`;
    return `u = clamp((t - ${span}.x) / ${span}.y, 0.0, 1.0); value += ${add};`;
  });
  return `${declarations.join('\n')}
    ${type} ${name}(float t) {
      ${type} value = ${integral ? '0.0' : `${name}0`};
      float u;
      ${stretches.join('\n')}
      return value;
    }`;
}

export function turns(look: Look): boolean {
  return (
    'spin' in look && [look.rotation, look.spin].some(({ min, max }) => min !== 0 || max !== 0)
  );
}

export function createParticleShader(
  look: Look,
  facts: Facts,
  shape: Shape,
  frameCount: number,
): ParticleShader {
  const size = sizeOf(look);
  const readsVelocity = shape.needsVelocity || facts.life === undefined;
  const uniforms: Uniforms = {
    ...shape.uniforms,
    fixedLife: facts.life ?? 0,
    fixedColor: look.color.min,
    sizeRange: [size.min, size.max],
    turning:
      'spin' in look
        ? [look.rotation.min, look.rotation.max, look.spin.min, look.spin.max]
        : [0, 0, 0, 0],
    loops: look.frames.loops,
  };
  const frame = look.frames.play === 'flipbook' ? 'fract(t * loops)' : 'dice.w';
  const where = look.type === 'point' ? 'gl_PointCoord' : 'uv';
  const varyings = `varying vec4 tint;
    ${look.type === 'point' ? '' : 'varying vec2 uv;'}
    ${frameCount > 1 ? 'varying vec2 cell;' : ''}`;

  const vert = `${VERTEX_HEADER}
    uniform highp sampler2D plane0, plane1, plane2;
    uniform mat4 modelView;
    uniform vec4 fixedColor, turning;
    uniform vec3 sheet;
    uniform vec2 texelSize, sizeRange;
    uniform float firstSlot, fixedLife, loops, pixelRatio;
    ${varyings}
    ${curveFunction('colorAt', look.color.curve, uniforms)}
    ${curveFunction('sizeAt', size.curve, uniforms)}
    ${'spin' in look ? curveFunction('spunBy', look.spin.curve, uniforms, true) : ''}
    ${shape.declarations}

    // With no perspective, the eye is in the same direction from everywhere.
    vec3 towardEye(vec3 p) { return projection[2][3] == 0.0 ? vec3(0.0, 0.0, 1.0) : normalize(-p); }

    // The three bytes of a whole number below 2^24, highest first.
    vec3 bytes(float n) {
      vec3 shifted = floor(n * vec3(1.0 / 65536.0, 1.0 / 256.0, 1.0));
      return shifted - 256.0 * vec3(0.0, shifted.xy);
    }

    void main() {
      float row = (firstSlot + particleIndex() + 0.5) * texelSize.x;
      vec2 texel = vec2(fract(row), (floor(row) + 0.5) * texelSize.y);
      vec4 positionAndAge = texture2D(plane0, texel);
      vec4 velocityAndLife = ${readsVelocity ? 'texture2D(plane1, texel)' : 'vec4(0.0, 0.0, 0.0, fixedLife)'};
      float age = positionAndAge.w, life = velocityAndLife.w, t = age / life;

      // dice: this particle's own numbers in 0..1, for its size, angle, spin and frame
      ${
        facts.hasOwnLook
          ? `vec3 look = texture2D(plane2, texel).xyz, middle = bytes(look.y);
             vec4 color = vec4(bytes(look.x), middle.x) / 255.0;
             vec4 dice = vec4(middle.y + middle.z / 256.0, bytes(look.z) + 0.5) / 256.0;`
          : 'vec4 color = fixedColor, dice = vec4(0.0);'
      }
      color *= colorAt(t);
      tint = vec4(color.rgb * color.a, color.a);
      float size = mix(sizeRange.x, sizeRange.y, dice.x) * sizeAt(t);
      ${
        turns(look)
          ? `// angle = rotation + the integral of spin over the age
             float angle = mix(turning.x, turning.y, dice.y) + mix(turning.z, turning.w, dice.z) * life * spunBy(t);`
          : 'const float angle = 0.0;'
      }
      ${
        frameCount > 1
          ? `float frame = floor(${frame} * sheet.z), line = floor((frame + 0.5) / sheet.x);
             cell = vec2(frame - line * sheet.x, line) / sheet.xy;`
          : ''
      }

      vec3 eye = (modelView * vec4(positionAndAge.xyz, 1.0)).xyz;
      ${shape.main}
      if (!(age >= 0.0 && age < life && size > 0.0)) gl_Position = OFF_SCREEN;
    }`;

  const frag = `${fragmentHeader(look.blend, look.depthWrite)}
    uniform sampler2D picture;
    uniform vec4 cellBox;
    ${varyings}
    ${shape.shading?.declarations ?? ''}

    void main() {
      ${
        frameCount > 1
          ? `// Half a texel in from the frame's edge, so that its neighbours do not seep in.
             // From pixel to pixel it then moves by less than a cell, so that with a bias of half
             // a level no mipmap is chosen whose texels are larger than a cell.
             vec2 at = cell + clamp(${where} * cellBox.xy, cellBox.zw, cellBox.xy - cellBox.zw);`
          : `vec2 at = ${where};`
      }
      vec4 color = tint * texture2D(picture, at${frameCount > 1 ? ', -0.5' : ''});
      ${shape.shading?.main ?? ''}
      paint(color);
    }`;

  const planes = [0, ...(readsVelocity ? [1] : []), ...(facts.hasOwnLook ? [2] : [])];
  return { vert, frag, uniforms, planes };
}
