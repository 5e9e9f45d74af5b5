// How far from its centre a particle of scale 1 can be drawn.
import { type Amount, type Arrow, Parameter } from '../core/parameter.js';
import type { Visible } from '../effects/run/looks.js';
import { type BillboardLook, sizeOf, type Varying } from '../render/looks/look.js';

/** The keys of a look that `measure` allows for, or that move no vertex. With another, none is culled. */
const SURFACE = [
  'type',
  'color',
  'brightness',
  'blend',
  'depthWrite',
  'texture',
  'frames',
  'soft',
  'sort',
];
const BODY = [
  ...SURFACE,
  'size',
  'width',
  'height',
  'rotation',
  'spin',
  'turns',
  'randomTurn',
  'align',
];
const KNOWN: Record<string, string[] | undefined> = {
  billboard: [...BODY, 'facing', 'normal', 'pivot', 'stretch'],
  point: [...SURFACE, 'size', 'scale', 'worldSize'],
  streak: [...SURFACE, 'width', 'length', 'along'],
  mesh: [...BODY, 'depth', 'geometry', 'axis', 'light', 'unlit', 'side'],
};

export class Extent {
  /** In world units; and as many again as it travels in `seconds`; and then in pixels. */
  radius = 0;
  seconds = 0;
  pixels = 0;
  private readonly isKnown: boolean;
  /** The farthest vertex of a particle of size 1. A square's is half its diagonal away. */
  private readonly corner: number = Math.SQRT1_2;

  constructor(
    private readonly visible: Visible,
    private readonly parameters: Float32Array,
  ) {
    const { look } = visible;
    this.isKnown = Object.entries(look).every(
      ([key, value]) => !value || KNOWN[look.type]?.includes(key),
    );
    if (look.type !== 'mesh') return;
    const { positions: p } = look.geometry;
    this.corner = 0;
    for (let at = 0; at < p.length; at += 3) {
      this.corner = Math.max(this.corner, Math.hypot(p[at], p[at + 1], p[at + 2]));
    }
  }

  /** By the parameters as they are now. False if it cannot be told. */
  measure(): boolean {
    if (!this.isKnown) return false;
    const { look, facts } = this.visible;
    const size = this.peak(sizeOf(look));
    const isInPixels = look.type === 'streak' || (look.type === 'point' && !look.worldSize);
    this.radius = isInPixels ? 0 : this.corner * size;
    this.pixels = isInPixels ? this.corner * size : 0;

    if (look.type === 'streak') {
      const length = this.most(look.length);
      if (look.along === 'velocity') this.seconds = length;
      else for (const pull of facts.accelerations) this.radius += length * this.most(pull);
    } else if (look.type === 'billboard' || look.type === 'mesh') {
      const { width, height, depth, pivot, stretch } = look as BillboardLook;
      const shift = pivot ? this.most(pivot.x) + this.most(pivot.y) : 0;
      const sides =
        (this.corner + shift) * Math.max(this.peak(width), this.peak(height), this.peak(depth));
      // A side of `size` becomes size (factor + perSpeed speed) + seconds speed.
      this.radius = sides * size * Math.max(this.most(stretch?.factor ?? 1), 1);
      if (stretch)
        this.seconds = sides * (size * this.most(stretch.perSpeed) + this.most(stretch.seconds));
    }
    return true;
  }

  /** A curve never leaves the range of its keys. */
  private peak(value?: Varying<Amount>): number {
    if (!value) return 1;
    const { min, max, curve } = value;
    let peak = curve.keys.length > 0 ? 0 : 1;
    for (const [, low, high = low] of curve.keys)
      peak = Math.max(peak, this.most(low), this.most(high));
    return peak * Math.max(this.most(min), this.most(max));
  }

  private most(value: Amount | Arrow): number {
    if (typeof value === 'number') return Math.abs(value);
    const isLive = value instanceof Parameter;
    return Math.hypot(
      ...(isLive ? this.parameters.subarray(value.offset, value.offset + value.size) : value),
    );
  }
}
