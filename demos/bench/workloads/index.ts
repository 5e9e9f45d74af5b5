// The workloads, by their names on the command line. A new one needs only a line here.
import type { Peers } from '../library.js';
import { emitters, manyEmitters, start } from './emitters.js';
import { features, fountain, gpuRoutes, pairs, singleFrames } from './fountains.js';
import { impacts } from './impacts.js';
import { threeEmitters, threeFountain } from './in-three.js';
import type { Workload } from './workload.js';

export const WORKLOADS: Record<string, (peers?: Peers) => Workload> = {
  emitters,
  'many-emitters': manyEmitters,
  impacts,
  start,
  features,
  'gpu-routes': gpuRoutes,
  fountain,
  'single-frames': singleFrames,
  pairs,
  'three-fountain': threeFountain,
  'three-emitters': threeEmitters,
};
