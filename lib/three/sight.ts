import { type Camera, Matrix4 } from 'three';

const toClip = new Matrix4();

/** The width of what a camera sees, over its height. Its viewport may have another shape. */
export function aspectOf({ projectionMatrix: { elements } }: Camera): number {
  return Math.abs(elements[5] / elements[0]);
}

/** What a camera sees, as six planes. In clip space they are w ± x ≥ 0, w ± y ≥ 0 and w ± z ≥ 0. */
class Sight {
  /** Four numbers for each plane, and then four for w. */
  private readonly rows = new Float64Array(28);
  /** By how much each of those seven can change over a unit of the world. */
  private readonly slopes = new Float64Array(7);
  /** A device pixel as a share of w, and how many of those a pixel of a size is. */
  private pixel = 0;
  private pixelRatio = 1;

  /** With `model`, places are then given in its space. Radii are always in the world's. */
  lookFrom(camera: Camera, viewportSize: Float32Array, pixelRatio: number, model?: Matrix4): void {
    const { rows, slopes } = this;
    this.pixel = 2 / Math.max(Math.min(viewportSize[0], viewportSize[1]), 1);
    this.pixelRatio = pixelRatio;
    toClip.multiplyMatrices(camera.projectionMatrix, camera.matrixWorldInverse);
    this.takeRows(camera);
    for (let at = 0; at < 28; at += 4) {
      slopes[at / 4] = Math.sqrt(rows[at] ** 2 + rows[at + 1] ** 2 + rows[at + 2] ** 2);
    }
    // A point is square in pixels, and so wider than its ball where the picture is squeezed.
    const widening = Math.max((aspectOf(camera) * viewportSize[1]) / viewportSize[0], 1);
    slopes[0] *= widening;
    slopes[1] *= widening;
    if (!model) return;
    toClip.multiply(model);
    this.takeRows(camera);
  }

  /** False only if nothing is seen of a ball that is drawn `pixels` wider on every side. */
  sees(x: number, y: number, z: number, radius: number, pixels: number): boolean {
    const { rows, slopes } = this;
    const w = rows[24] * x + rows[25] * y + rows[26] * z + rows[27] + radius * slopes[6];
    // One pixel more, since sizes are rounded.
    const border = (pixels * this.pixelRatio + 1) * this.pixel * Math.max(w, 0);
    for (let plane = 0, at = 0; plane < 6; plane++, at += 4) {
      const height = rows[at] * x + rows[at + 1] * y + rows[at + 2] * z + rows[at + 3];
      if (height + radius * slopes[plane] + (plane < 4 ? border : 0) < 0) return false;
    }
    return true;
  }

  private takeRows({ reversedDepth }: Camera): void {
    const { rows } = this;
    const m = toClip.elements;
    for (let column = 0; column < 4; column++) {
      const w = (rows[24 + column] = m[4 * column + 3]);
      for (let axis = 0; axis < 3; axis++) {
        // Reversed depth runs from w down to 0, not to -w.
        rows[8 * axis + column] = (reversedDepth && axis === 2 ? 0 : w) + m[4 * column + axis];
        rows[8 * axis + 4 + column] = w - m[4 * column + axis];
      }
    }
  }
}

/** The sight of the draw at hand. */
export const sight = new Sight();
