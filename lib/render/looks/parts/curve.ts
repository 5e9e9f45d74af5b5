import type { Amount, Rgba } from '../../../core/parameter.js';
import { type Curve, isSpread, type Varying } from '../look.js';
import { chance, DRAW, type ValueName } from './chance.js';
import type { Part, Uniforms } from './part.js';

interface CurveOptions {
  type?: 'float' | 'vec4';
  /** The integral from 0, in place of the curve itself. */
  integral?: boolean;
  perChannel?: boolean;
  clamps?: 'keys' | 'curve';
}

/** A value's curve, as a GLSL function of the share of life: `sizeAt(t)` for 'size'. */
export function curvePart(
  value: ValueName,
  { keys, smooth }: Curve<Amount | Rgba>,
  { type = 'float', integral, perChannel, clamps }: CurveOptions = {},
): Part {
  const name = `${value}At`;
  if (keys.length === 0) {
    return {
      vertexHead: `${type} ${name}(float t) { return ${integral ? 't' : `${type}(1.0)`}; }`,
    };
  }
  const uniforms: Uniforms = {};
  const declarations = keys.map(([time, min, max], i) => {
    uniforms[`${name}${i}`] = min;
    uniforms[`${name}Span${i}`] = [time, Math.max((keys[i + 1]?.[0] ?? 1) - time, 1e-6)];
    if (max !== undefined) uniforms[`${name}Max${i}`] = max;
    const names = name + i + (max === undefined ? '' : `, ${name}Max${i}`);
    return `uniform ${type} ${names}; uniform vec2 ${name}Span${i};`;
  });
  const held = (what: typeof clamps, glsl: string): string =>
    clamps === what ? `clamp(${glsl}, 0.0, 1.0)` : glsl;
  const picks = keys.map(([, , , draw], i) => {
    if (draw === undefined) return '';
    const pick = `mix(${name}${i}, ${name}Max${i}, ${chance(value, draw)}${perChannel ? '' : '.x'})`;
    return `${type} key${i} = ${held('keys', pick)};`;
  });
  const key = (i: number): string => (picks[i] ? 'key' : name) + i;

  // Between two keys the value is v₀ + (v₁ - v₀) s(u), with s = u, or 3u² - 2u³ when smooth.
  const stretches = keys.slice(1).map((_, i) => {
    const [from, to, span] = [key(i), key(i + 1), `${name}Span${i}`];
    const area = smooth ? 'u * u * u * (1.0 - 0.5 * u)' : '0.5 * u * u';
    const add = integral
      ? `${span}.y * (${from} * u + (${to} - ${from}) * ${area})`
      : `(${to} - ${from}) * ${smooth ? 'u * u * (3.0 - 2.0 * u)' : 'u'}`;
    return `u = clamp((t - ${span}.x) / ${span}.y, 0.0, 1.0); value += ${add};`;
  });
  const vertexHead = `${declarations.join('\n')}
    ${type} ${name}(float t) {${picks.join('')}
      ${type} value = ${integral ? '0.0' : key(0)};
      float u;
      ${stretches.join('\n')}
      return ${held('curve', 'value')};
    }`;
  return { uniforms, vertexHead };
}

/** Declares `float name`: a pick from a range, by the GLSL number `die`. */
export function rangePart(name: string, range: { min: Amount; max: Amount }, die: string): Part {
  const pick = isSpread(range) ? die : '0.0';
  return {
    uniforms: { [`${name}Min`]: range.min, [`${name}Max`]: range.max },
    vertexHead: `uniform float ${name}Min, ${name}Max;`,
    vertex: `float ${name} = mix(${name}Min, ${name}Max, ${pick});`,
  };
}

/** Declares `float name`: a pick from the range × the curve. No parts for a value that is left out. */
export function varyingParts(name: ValueName, varying?: Varying<Amount>): Part[] {
  if (!varying) return [];
  return [
    rangePart(name, varying, `${chance(name, DRAW.range)}.x`),
    curvePart(name, varying.curve),
    { vertex: `${name} *= ${name}At(t);` },
  ];
}
