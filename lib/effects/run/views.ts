// The parts of an effect, as a user reaches them: effect.layers[0].children[1].snapshot().
import type { ParticleKind } from '../compile/program.js';
import type { BackendSwitch } from './backend-switch.js';
import type { Playback } from './playback.js';
import { type Snapshot, takeSnapshot } from './snapshot.js';

/** The particles of one entry of a description's `children`. */
export interface EffectChild {
  /** Those that are alive. */
  snapshot(): Snapshot;
  /** Their own children. */
  readonly children: readonly EffectChild[];
}

/** The particles of one entry of a description's `layers`. */
export interface EffectLayer extends EffectChild {
  /** Its own layers. */
  readonly layers: readonly EffectLayer[];
}

/** @internal */
export function viewOfLayer(
  playback: Playback,
  backends: BackendSwitch,
  index: number,
): EffectLayer {
  const { layers } = playback.program;
  const { kinds, settings } = layers[index];
  const viewOf = (kind: ParticleKind): EffectChild => ({
    snapshot: () =>
      backends.use((all) => takeSnapshot(all[index], kind.index, playback.clock.poses.table)),
    children: kinds.filter(({ parent }) => parent === kind).map(viewOf),
  });
  const inner = (settings.layers ?? []).map((one) => layers.findIndex((l) => l.settings === one));
  return { ...viewOf(kinds[0]), layers: inner.map((i) => viewOfLayer(playback, backends, i)) };
}
