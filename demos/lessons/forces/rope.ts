// A chain of springs, stepped once or several times in each frame.
import { vec3 } from 'gl-matrix';
import { PSystem } from 'psystem';
import type { Show } from '../frame/figure.js';
import { Flat } from '../frame/flat.js';
import { dot, GLOW } from '../frame/marks.js';
import type { Parts } from '../frame/parts.js';
import { line } from '../frame/sketch.js';

const KNOTS = 12;
const LENGTH = 0.3;
const FRAME = 1 / 60;

class Rope extends PSystem {
  constructor(
    private readonly stiffness: number,
    private readonly substeps: number,
  ) {
    super();
    for (let i = 0; i < KNOTS; i++) this.addParticle({ position: [LENGTH * i, 2.2, 0] });
  }

  resetParticle(): void {}

  update(dt: number): void {
    for (let i = 0; i < this.substeps; i++) {
      this.setAccelerations();
      this.particles.step(dt / this.substeps);
    }
  }

  /** The first knot is held. Each other has gravity, a little drag, and a spring to either side. */
  private setAccelerations(): void {
    const knots = [...this.particles];
    const along = vec3.create();
    this.particles.forEach(({ position, velocity, acceleration }, i) => {
      if (i === 0) return;
      vec3.scaleAndAdd(acceleration, [0, -10, 0], velocity, -0.3);
      for (const other of [knots[i - 1], knots[i + 1]].filter(Boolean)) {
        // a = k (r - L) u
        const stretch = vec3.length(vec3.subtract(along, other.position, position)) - LENGTH;
        vec3.normalize(along, along);
        vec3.scaleAndAdd(acceleration, acceleration, along, this.stiffness * stretch);
      }
    });
  }
}

export function rope(parts: Parts): Show {
  const flat = new Flat(parts, 'A rope of twelve knots that swings from one end', [4, 2.6]);
  const k = parts.slider('k', 'Stiffness, k', { value: 1000, min: 500, max: 10000, step: 500 });
  const substeps = parts.slider('substeps', 'Substeps in a frame', { value: 1, min: 1, max: 4 });
  const showState = parts.readout('state', 'The rope');
  const make = (): Rope => new Rope(k.value, substeps.value);
  let system = make();
  let owed = 0;
  const dropAgain = (): void => void (system = make());
  k.onChange(dropAgain);
  substeps.onChange(dropAgain);
  parts.button('again', 'Drop it again', dropAgain);
  // The wreck is left standing, before its numbers overflow.
  const hasBlownUp = (): boolean =>
    [...system.particles].some(({ position }) => vec3.length(position) > 8);

  return {
    warmUp: 0.7,
    update(dt) {
      // Whole frames of 1/60 s, so that the limit is the same on every screen.
      for (owed += dt; owed > FRAME - 1e-9; owed -= FRAME) if (!hasBlownUp()) system.update(FRAME);
    },
    draw() {
      flat.clear();
      const points = [...system.particles].map(({ position }) => flat.at(position));
      flat.stage.overlay.draw(
        line(points, '#d5dbe8', { 'stroke-width': 2 }),
        points.map((point, i) => dot(point, 6, i === 0 ? GLOW.yellow : GLOW.blue)),
      );
      showState(hasBlownUp() ? 'has blown up' : 'holds');
    },
  };
}
