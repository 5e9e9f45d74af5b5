// The kinds of particle in a file: its own, its layers, and their children.
import type { EffectChild, EffectLayer } from 'psystem';
import type { Child, Key, Layer, Particles } from './data.js';
import { layersOf, withLayers } from './layers.js';
import type { Slot } from './slot.js';

export interface Member {
  particles: Slot<Particles>;
  /** For a child, its place in its parent's `children`. */
  entry?: Slot<Child>;
  /** The list that it stands in, and where. */
  siblings: Slot<unknown[]>;
  index: number;
  /** The path of the particles at another place in that list. */
  pathAt(index: number): Key[];
  title: string;
  depth: number;
}

/** In the order of drawing. Parents stand before their children. */
export function membersOf(root: Slot<Layer>): Member[] {
  const siblings = root.view<unknown[]>(
    {},
    () => layersOf(root.value),
    (layers) => root.reshape(withLayers(root.value, layers as Layer[])),
  );
  const pathAt = (i: number): Key[] => (i === 0 ? [] : ['layers', i - 1]);
  return siblings.value.flatMap((_, index) => {
    const layer = index === 0 ? root : root.part('layers').part<Layer>(index - 1);
    const title = index === 0 ? root.session.state.name : `Layer ${index}`;
    const member = {
      particles: layer as Slot<Particles>,
      siblings,
      index,
      pathAt,
      title,
      depth: 0,
    };
    return [member, ...childrenOf(member), ...(index === 0 ? [] : innerLayersOf(member))];
  });
}

function childrenOf({ particles, depth }: Member): Member[] {
  const siblings = particles.part<unknown[]>('children');
  const pathAt = (i: number): Key[] => [...siblings.path, i, 'effect'];
  return siblings.value.flatMap((_, index) => {
    const entry = siblings.part<Child>(index);
    const title = `On ${entry.value.on} × ${entry.value.count}`;
    const effect = entry.part<Particles>('effect');
    const member = { particles: effect, entry, siblings, index, pathAt, title, depth: depth + 1 };
    return [member, ...childrenOf(member)];
  });
}

function innerLayersOf({ particles, title, depth }: Member): Member[] {
  const siblings = particles.part<unknown[]>('layers');
  const pathAt = (i: number): Key[] => [...siblings.path, i];
  return (siblings.value ?? []).flatMap((_, index) => {
    const member = {
      particles: siblings.part<Particles>(index),
      siblings,
      index,
      pathAt,
      title: `${title}.${index + 1}`,
      depth: depth + 1,
    };
    return [member, ...childrenOf(member), ...innerLayersOf(member)];
  });
}

/** The running particles at a path of the file. After a bad edit, the effect may lack them. */
export function runningAt(effect: EffectLayer, path: readonly Key[]): EffectChild | undefined {
  const keys = path.filter((key) => key !== 'effect');
  return keys.reduce<unknown>((whole, key) => Object(whole)[key], effect) as EffectChild;
}
