import { type Attribute, type Pixels, PSystem, type PSystemOptions } from 'psystem';
import type { RenderState } from 'psystem';

/** Sprites that a figure places by hand, drawn by the library with the states that it chooses. */
export class Placed extends PSystem {
  /** Laid over the base class's states in every frame. */
  states: Partial<RenderState> = {};

  constructor(count: number, options?: PSystemOptions) {
    super(options);
    this.addParticles(count);
  }

  resetParticle(): void {}

  update(): void {}

  /** Changes each sprite. They are drawn in this order. */
  place(change: (sprite: Attribute, index: number) => void): void {
    this.particles.forEach(change);
  }

  override preRender(state: RenderState): void {
    super.preRender(state);
    Object.assign(state, this.states);
  }
}

/** A square picture from its [grey, alpha] at each (x, y), both in -1..1 with y up. */
export function paint(brush: (x: number, y: number) => number[], side = 128): Pixels {
  const data = new Uint8ClampedArray(4 * side * side);
  for (let i = 0; i < side * side; i++) {
    const [column, row] = [i % side, Math.floor(i / side)];
    const [grey, alpha] = brush((2 * column + 1) / side - 1, 1 - (2 * row + 1) / side);
    data.set([255 * grey, 255 * grey, 255 * grey, 255 * alpha], 4 * i);
  }
  return { width: side, height: side, data };
}

/** A ball that is lit from the upper left, and touches the picture's four sides. */
export const BALL = paint((x, y) => {
  const z = Math.sqrt(Math.max(1 - x * x - y * y, 0));
  return [0.45 + 0.55 * Math.max(0.74 * z - 0.42 * x + 0.52 * y, 0), 64 * (1 - Math.hypot(x, y))];
});

/** A flat disc with a sharp edge. */
export const DISC = paint((x, y) => [1, 64 * (1 - Math.hypot(x, y))]);

/** A bright colour for each `turn` of the colour wheel, from 0 to 1. */
export function hue(turn: number): [number, number, number, number] {
  const channel = (shift: number): number => 0.62 + 0.38 * Math.cos(2 * Math.PI * (turn - shift));
  return [channel(0), channel(1 / 3), channel(2 / 3), 1];
}

/** A colour in 0..1 as CSS. */
export function css(color: ArrayLike<number>): string {
  return `rgb(${[0, 1, 2].map((i) => Math.round(255 * color[i])).join(' ')})`;
}
