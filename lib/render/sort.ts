import { checkView } from '../core/camera.js';
import { checkNumbers, refuse } from '../core/check.js';
import type { Vec3, View } from '../core/types.js';

type Placed = { readonly origin: Vec3 } | { readonly position: Vec3 };

/**
 * Orders systems in place, farthest first, which is how alpha blending needs them drawn.
 * It goes by a `PSystem`'s `origin` and an `Effect`'s `position`, and returns the same array.
 */
export function sortBackToFront<T extends Placed>(systems: T[], camera: View): T[] {
  if (!Array.isArray(systems)) refuse('systems', 'an array of particle systems', systems);
  checkView(camera);
  const { view } = camera;
  // z in eye space is the view's third row times the point. It is lowest farthest away.
  const depth = (system: Placed): number => {
    const { origin, position } = Object(system);
    const p = checkNumbers("a system's origin or position", origin ?? position, 3);
    return view[2] * p[0] + view[6] * p[1] + view[10] * p[2];
  };
  systems.forEach(depth);
  return systems.sort((a, b) => depth(a) - depth(b));
}
