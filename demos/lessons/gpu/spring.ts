import type { Force } from 'psystem';

export function spring(k: number): Force {
  // a = -k p. The name only labels its lines in the generated code.
  return ({ position }) => position.scale(-k).named('spring');
}
