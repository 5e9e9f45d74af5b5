import type { Force } from 'psystem';

export function spring(k: number): Force {
  return ({ position }) => position.scale(-k).named('spring');
}
