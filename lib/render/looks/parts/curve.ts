import type { Amount, Rgba } from '../../../core/parameter.js';
import type { Curve } from '../look.js';
import type { Part, Uniforms } from './part.js';

/** A GLSL function of the share of life, `name(t)`, which is the curve or its integral from 0. */
export function curvePart(
  name: string,
  type: 'float' | 'vec4',
  { keys, smooth }: Curve<Amount | Rgba>,
  integral = false,
): Part {
  if (keys.length === 0) {
    return {
      vertexHead: `${type} ${name}(float t) { return ${integral ? 't' : `${type}(1.0)`}; }`,
    };
  }
  const uniforms: Uniforms = {};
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
  const vertexHead = `${declarations.join('\n')}
    ${type} ${name}(float t) {
      ${type} value = ${integral ? '0.0' : `${name}0`};
      float u;
      ${stretches.join('\n')}
      return value;
    }`;
  return { uniforms, vertexHead };
}
