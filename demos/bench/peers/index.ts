import type { Library, Peers } from '../library.js';
import { type Contender, RACE } from '../race.js';
import { babylon, babylonGpu } from './babylon.js';
import { quarksImpacts } from './quarks-impact.js';
import { pooledQuarks, quarks } from './quarks.js';

export const LIBRARIES: Peers = { quarks, pooledQuarks, quarksImpacts, babylon, babylonGpu };

const inTheRace = ({ name, open }: Library): Contender => ({
  name,
  async start(gl, count) {
    const stage = open(gl);
    stage.add({ count, life: RACE.life }, [0, 0, 0]);
    await stage.ready?.();
    return stage;
  },
});

export const PEERS = [
  inTheRace(quarks),
  inTheRace(babylon),
  { ...inTheRace(babylonGpu), onGpu: true },
];
