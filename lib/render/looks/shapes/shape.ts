import type { Part } from '../parts/part.js';

/** What one kind of look adds. It works in eye space, and sets gl_Position and `uv`. */
export interface Shape extends Part {
  /** What each particle is drawn with. */
  geometry: 'point' | 'quad' | 'mesh';
  needsVelocity?: boolean;
  /** Parts that only it uses. */
  before?: Part[];
}

/** The place in the frame for a corner in ±1, whose y is up. */
export const uvAt = (corner: string): string => `uv = vec2(0.5, -0.5) * ${corner} + 0.5;`;

/** With no perspective, the eye is in the same direction from everywhere. */
export const TOWARD_EYE = `
  vec3 towardEye(vec3 p) { return projection[2][3] == 0.0 ? vec3(0.0, 0.0, 1.0) : normalize(-p); }`;

/** Declares `heading`: the unit vector along the velocity, in the particles' space, or +y at rest. */
export const HEADING: Part = {
  vertex: `
    vec3 heading = velocityAndLife.xyz;
    heading = dot(heading, heading) > 1e-20 ? normalize(heading) : vec3(0.0, 1.0, 0.0);`,
};
