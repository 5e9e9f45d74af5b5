import { vec3 } from 'gl-matrix';
import type { ParticleSystem } from 'psystem';

/** The mouse, a pen or a finger. */
export interface Pointer {
  /** Where it points in the world, on the plane z = 0. */
  position: vec3;
  isDown: boolean;
}

/**
 * A class asks for the pointer by having a field `pointer` of this shape. So it needs nothing from
 * the playground to run elsewhere, and one that has another use for the name is left alone.
 */
export function pointerOf(system: ParticleSystem): Pointer | undefined {
  const { pointer } = system as { pointer?: Pointer };
  return pointer?.position?.length === 3 && typeof pointer.isDown === 'boolean'
    ? pointer
    : undefined;
}

/** Tells a system where the pointer is, if it wants to know. */
export function point(system: ParticleSystem, position: vec3, isDown: boolean): void {
  const pointer = pointerOf(system);
  if (!pointer) return;
  vec3.copy(pointer.position, position);
  pointer.isDown = isDown;
}
