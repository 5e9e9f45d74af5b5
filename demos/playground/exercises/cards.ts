import { vec3 } from 'gl-matrix';
import { type Exercise, expect, hinted } from '../checks.js';
import type { SystemClass } from '../compile.js';

const withAxes = (body: string): string => `import { vec3 } from 'gl-matrix';
import { PSystem } from 'psystem';

export default class Cards extends PSystem {
  // The two directions along the edges of a card at center, which is seen from eye.
  axes(center, eye) {
${body}
  }

  // The rest draws three cards of 9 × 9 dots, and a yellow eye that flies round them.
  time = 0;

  constructor(options) {
    super({ ...options, size: 0.2, sort: true });
    this.addParticles(3 * 81);
    this.addParticle({ size: 0.7, color: [1, 0.85, 0.2, 1] });
  }

  resetParticle(dot) {
    dot.color = [0.4, 0.7, 1, 1];
  }

  update(dt) {
    const t = (this.time += dt);
    const eye = [5 * Math.sin(t), 3.5 + 1.5 * Math.sin(t / 3), 4 * Math.cos(t)];
    this.particles.forEach(({ position }, i) => {
      if (i === 3 * 81) return vec3.copy(position, eye);
      const center = [3 * Math.floor(i / 81) - 3, 2, 0];
      const { right, up } = this.axes(center, eye);
      vec3.scaleAndAdd(position, center, right, ((i % 9) - 4) / 5);
      vec3.scaleAndAdd(position, position, up, ((Math.floor(i / 9) % 9) - 4) / 5);
    });
  }
}
`;

type Axes = { right: vec3; up: vec3 };

/** The axes of a card that is not at the origin, with the eye this far from it. */
function seenFrom(System: SystemClass, offset: vec3): Axes {
  const system = new System({}) as unknown as { axes(center: vec3, eye: vec3): Axes };
  return system.axes([1, 2, 3], vec3.add([0, 0, 0], [1, 2, 3], offset));
}

export const cards: Exercise = {
  id: 'cards',
  tab: 'Cards',
  title: 'Turn a billboard',
  task:
    'These cards should turn to face the yellow eye. Write `axes`, which returns a card’s `right` ' +
    'and `up`. Both have length 1, and are at right angles to each other and to the line to the ' +
    'eye. `right` is level, and points to the right as the eye sees it. With the eye straight ' +
    'above or below, any level `right` will do. Use `vec3.subtract`, `vec3.cross` and ' +
    '`vec3.normalize`, which each write to their first argument and return it.',
  starter: withAxes(`    // Your code goes here, in place of this line:
    return { right: [1, 0, 0], up: [0, 1, 0] };`),
  solution: withAxes(`    const look = vec3.subtract([], eye, center);
    vec3.normalize(look, look);
    // right = worldUp × look, which is zero if the two are parallel
    const right = vec3.cross([], [0, 1, 0], look);
    if (vec3.length(right) < 1e-6) vec3.set(right, 1, 0, 0);
    vec3.normalize(right, right);
    // up = look × right
    return { right, up: vec3.cross([], look, right) };`),
  checks: {
    'It turns to an eye at its side': hinted(
      'look is `eye − center`, and right is (0, 1, 0) × look. The other order gives left.',
      (System) =>
        expect('right, with the eye 5 along x,', seenFrom(System, [5, 0, 0]).right, [0, 0, -1]),
    ),
    'It leans back for a high eye': hinted(
      'up is look × right, with both of length 1. It is not the world’s up.',
      (System) =>
        expect('up, with the eye (0, 3, 4) away,', seenFrom(System, [0, 3, 4]).up, [0, 0.8, -0.6]),
    ),
    'It keeps its size': hinted(
      'A cross product is shorter when its vectors are not at right angles, so normalise right.',
      (System) => {
        const { right } = seenFrom(System, [3, 12, 4]);
        expect('right, with the eye (3, 12, 4) away,', right, [0.8, 0, -0.6]);
      },
    ),
    'It does not vanish under the eye': hinted(
      'There the cross product is zero. Test its length, and take (1, 0, 0) for right.',
      (System) => {
        for (const side of [1, -1]) {
          const { right, up } = seenFrom(System, [0, 5 * side, 0]);
          const facing = vec3.cross(vec3.create(), right, up);
          expect(`right × up, with the eye (0, ${5 * side}, 0) away,`, facing, [0, side, 0]);
        }
      },
    ),
  },
};
