// What reading and writing an effect file agree on. docs/files.md describes the format.
import { refuse } from '../core/check.js';
import { capacityFor, checkSlots } from '../effects/compile/capacity.js';
import type { Particles, Settings } from '../effects/description.js';
import { compile } from '../effects/compile/program.js';
import { nameOf } from '../effects/schema/explain.js';

export { VERSION } from '../effects/schema/version.js';

export const MAX_BYTES = 2 ** 24;
/** Lists and objects within each other. The deepest legal description needs 51. */
export const MAX_DEPTH = 64;
export const MAX_VALUES = 1_000_000;
/** In all the textures of one file. */
export const MAX_TEXELS = 4096 * 4096;

/** The user's own forces, shapes and paths, by the names that a file knows them by. */
export type Functions = Readonly<Record<string, (...args: never[]) => unknown>>;

/** The keys and indices that lead from the top of a file to a value. */
export type Path = readonly (string | number)[];

export function fieldAt(path: Path, root = 'description'): string {
  return nameOf(
    root,
    path.map((key) => ({ key })),
  );
}

/** Runs `work`, and notes on its error which value is at fault, unless that is known already. */
export function blame<T>(path: Path, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof Error && !('path' in error)) Object.assign(error, { path });
    throw error;
  }
}

export function checkSize(bytes: number): void {
  if (bytes > MAX_BYTES) refuse('the size of an effect file', `at most ${MAX_BYTES} bytes`, bytes);
}

/** Refuses all that `new Effect` would, without taking memory for a single particle. */
export function checkEffect(description: unknown): void {
  const { layers } = compile(description);
  const paths = new Map<Settings, Path>([[layers[0].settings, []]]);
  let slots = 0;
  for (const layer of layers) {
    const { settings } = layer;
    const path = paths.get(settings)!;
    settings.layers?.forEach((inner, i) => paths.set(inner, [...path, 'layers', i]));
    checkFrames(settings, path);
    slots += capacityFor(layer) * layer.slotsPerRoot;
    blame([...path, settings.capacity ? 'capacity' : 'emit'], () => checkSlots(slots));
  }
}

/** `init` refuses this too, but by then the place in the file is lost. */
function checkFrames({ draw, children }: Particles, path: Path): void {
  if (draw.type !== 'none' && Array.isArray(draw.texture)) {
    const { columns, rows } = draw.frames;
    if (columns * rows > 1) {
      const legal = 'without columns and rows where texture is a list';
      refuse(fieldAt([...path, 'draw', 'frames']), legal, { columns, rows });
    }
  }
  children.forEach(({ effect }, i) => checkFrames(effect, [...path, 'children', i, 'effect']));
}
