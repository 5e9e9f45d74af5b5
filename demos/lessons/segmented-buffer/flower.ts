// Particles in a sunflower's spiral. The list runs from the middle out, so a batch is a ring.
import type { FrameStats } from 'psystem';
import { DISC, Placed } from '../frame/placed.js';
import type { Stage } from '../frame/stage.js';

export type Batch = FrameStats['batches'][number];

export interface Sizes {
  count: number;
  vbSize: number;
  vbBatchSize: number;
}

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
const NOT_DRAWN = [0.16, 0.17, 0.22, 1];
// prettier-ignore
const COLORS = [
  [1, 0.72, 0.2, 1], [0.36, 0.7, 1, 1], [1, 0.5, 0.62, 1], [0.35, 0.85, 0.6, 1],
  [0.74, 0.6, 1, 1], [0.93, 0.9, 0.35, 1], [0.35, 0.87, 0.9, 1], [1, 0.56, 0.36, 1],
];

/** A batch has the colour of the segment that it goes through. */
export function colorOf(offset: number, { vbBatchSize }: Sizes): number[] {
  return COLORS[(offset / vbBatchSize) % COLORS.length];
}

export class Flower {
  /** Drawn exactly once for each frame of the story, since drawing moves its buffer's offset on. */
  private readonly real: Placed;
  /** Drawn whenever the page needs a picture of a frame that is partly done. */
  private readonly copy: Placed;

  constructor(
    private readonly stage: Stage,
    readonly sizes: Sizes,
  ) {
    const { count, vbSize, vbBatchSize } = sizes;
    this.real = new Placed(count, { vbSize, vbBatchSize, size: 0 });
    this.copy = new Placed(count);
    this.copy.states = { pointScaleEnable: false, zWriteEnable: false };
    for (const system of [this.real, this.copy]) system.init(stage.device, DISC);
  }

  /** Has the library render a frame, and returns the batches that it reports. */
  nextFrame(): readonly Batch[] {
    this.real.render(this.stage.flatView([-1, -1], [1, 1]));
    return this.real.stats.batches;
  }

  /** Draws a frame's particles in their batches' colours. Those not yet drawn are dim. */
  draw(batches: readonly Batch[], isDrawn: (particle: number) => boolean, turn = 0): void {
    const { stage, copy, sizes } = this;
    copy.place((seed, i) => {
      // r = √(i / count) gives each particle the same area.
      const [r, angle] = [Math.sqrt((i + 0.5) / sizes.count), i * GOLDEN_ANGLE + turn];
      const batch = batches[Math.floor(i / sizes.vbBatchSize)];
      seed.position = [r * Math.cos(angle), r * Math.sin(angle), 0];
      seed.color = batch && isDrawn(i) ? colorOf(batch.offset, sizes) : NOT_DRAWN;
    });
    const side = Math.min(stage.canvas.clientWidth, stage.canvas.clientHeight);
    copy.size = Math.max((0.68 * side) / Math.sqrt(sizes.count), 2);
    stage.clear();
    copy.render(stage.flatView([-1.1, -1.1], [1.1, 1.1]));
  }

  dispose(): void {
    this.real.dispose();
    this.copy.dispose();
  }
}
