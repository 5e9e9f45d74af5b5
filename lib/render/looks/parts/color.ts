// color = a pick from the palette or the range × the curve × what is inherited × the emitter's
import type { Surface } from '../look.js';
import { chance, DRAW } from './chance.js';
import { curvePart, varyingParts } from './curve.js';
import type { Part } from './part.js';

export function colorParts({ color, brightness }: Surface): Part[] {
  const { min, max, oneOf, curve, perChannel, clamps } = color;
  const choices = oneOf ?? [min, max];
  const names = choices.map((_, i) => `color${i}`);
  const pick = oneOf
    ? names.reduce((earlier, name, i) => `dice.color > ${i - 0.5} ? ${name} : ${earlier}`)
    : `mix(color0, color1, ${perChannel ? chance('color', DRAW.range) : 'dice.color / 255.0'})`;
  return [
    curvePart('color', curve, { type: 'vec4', perChannel, clamps }),
    {
      uniforms: Object.fromEntries(names.map((name, i) => [name, choices[i]])),
      varyings: 'varying vec4 tint;',
      vertexHead: `uniform vec4 ${names.join(', ')};`,
      vertex: `
        vec4 color = ${pick};
        color *= colorAt(t) * vec4(dice.tint * bytes(mark.x) / 255.0, mark.y);
        tint = vec4(decodeColor(color.rgb) * color.a, color.a);`,
    },
    ...varyingParts('brightness', brightness),
    brightness ? { vertex: 'tint.rgb *= brightness;' } : {},
  ];
}
