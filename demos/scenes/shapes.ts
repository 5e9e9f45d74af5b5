// The solids that scenes are built from, as plain lists of triangles.
import { mat4, quat, vec3 } from 'gl-matrix';

type Triple = [number, number, number];

/** For each vertex: a position, a normal and a colour. */
export type Solid = number[];

export interface Placement {
  at?: Triple;
  /** Degrees about x, y and z. */
  turn?: Triple;
  color: Triple;
}

/** Turns an outline of [radius, y] pairs, bottom first, around the y axis. */
export function lathe(outline: [number, number][], placement: Placement, sides = 20): Solid {
  const { at = [0, 0, 0], turn = [0, 0, 0], color } = placement;
  const rotation = quat.fromEuler(quat.create(), ...turn);
  const transform = mat4.fromRotationTranslation(mat4.create(), rotation, at);
  const solid: Solid = [];
  for (let i = 0; i + 1 < outline.length; i++) {
    const [[r0, y0], [r1, y1]] = [outline[i], outline[i + 1]];
    for (let side = 0; side < sides; side++) {
      // prettier-ignore
      for (const [next, top] of [[0, 0], [1, 0], [0, 1], [0, 1], [1, 0], [1, 1]]) {
        const angle = (2 * Math.PI * (side + next)) / sides;
        const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
        const [r, y] = outline[i + top];
        const position = vec3.transformMat4(vec3.create(), [r * sin, y, r * cos], transform);
        // The normal is the outline's direction, turned by a right angle.
        const normal = vec3.fromValues((y1 - y0) * sin, r0 - r1, (y1 - y0) * cos);
        solid.push(...position, ...vec3.transformQuat(normal, normal, rotation), ...color);
      }
    }
  }
  return solid;
}

export function cylinder(radius: number, height: number, placement: Placement): Solid {
  const half = height / 2;
  return lathe([[0, -half], [radius, -half], [radius, half], [0, half]], placement); // prettier-ignore
}

export function ball(radius: number, placement: Placement, sides = 20): Solid {
  const outline = Array.from({ length: sides / 2 + 1 }, (_, i): [number, number] => {
    const angle = (2 * Math.PI * i) / sides;
    return [radius * Math.sin(angle), -radius * Math.cos(angle)];
  });
  return lathe(outline, placement, sides);
}

/** A level square, `half` to each side of the y axis. */
export function floor(half: number, y: number, color: Triple = [1, 1, 1]): Solid {
  const corners = [[-1, -1], [-1, 1], [1, -1], [1, -1], [-1, 1], [1, 1]]; // prettier-ignore
  return corners.flatMap(([x, z]) => [half * x, y, half * z, 0, 1, 0, ...color]);
}
