import type { Effect } from 'psystem';

/** What really runs an effect that asked for the GPU. */
export function whatRuns({ backend }: Effect): string {
  return backend === 'gpu' ? 'the GPU' : 'the CPU, as this browser has no WebGL 2';
}
