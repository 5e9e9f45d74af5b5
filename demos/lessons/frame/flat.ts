import type { View } from 'psystem';
import type { Control } from './controls.js';
import type { Layout, Parts } from './parts.js';
import type { Stage } from './stage.js';

/** A stage that shows the plane z = 0 around the origin, with no perspective. */
export class Flat {
  readonly stage: Stage;
  view!: View;
  /** Pixels for each unit of the world. */
  scale = 1;
  private origin = [0, 0];

  /** `reach` is how far it must show along x and along y. */
  constructor(
    private readonly parts: Parts,
    label: string,
    private readonly reach: number[],
    layout?: Layout,
  ) {
    this.stage = parts.stage(label, layout);
  }

  /** Starts a picture. */
  clear(): void {
    const { stage, reach } = this;
    stage.clear();
    this.view = stage.flatView([-reach[0], -reach[1]], reach);
    this.origin = stage.project(this.view, [0, 0, 0]);
    this.scale = stage.project(this.view, [1, 0, 0])[0] - this.origin[0];
  }

  /** Where a point of the world falls in the overlay. */
  readonly at = (point: ArrayLike<number>): number[] => [
    this.origin[0] + this.scale * point[0],
    this.origin[1] - this.scale * point[1],
  ];

  /** A point that is moved by dragging on the picture, or by two sliders. Returns its reader. */
  handle(name: string, start: number[]): () => [number, number, number] {
    const [x, y] = ['x', 'y'].map((axis, i): Control<number> => {
      const range = { value: start[i], min: -this.reach[i], max: this.reach[i], step: 0.05 };
      return this.parts.slider(axis, `${name}, ${axis}`, { ...range, format: (v) => v.toFixed(2) });
    });
    this.stage.overlay.onDrag((across, down) => {
      x.value = (across - this.origin[0]) / this.scale;
      y.value = (this.origin[1] - down) / this.scale;
    });
    return () => [x.value, y.value, 0];
  }
}
