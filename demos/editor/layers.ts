// An effect's own particles are in truth its first layer. As one list with the others, they too
// can be moved, copied and removed.
import type { Layer } from './data.js';
import { declare, parametersOf } from './parameters.js';

export function layersOf(file: Layer): Layer[] {
  const own = { ...file, version: undefined, parameters: undefined, layers: undefined };
  return [own, ...(file.layers ?? [])];
}

/** The file that has these layers in place of those of `layersOf(file)`. */
export function withLayers(file: Layer, [first, ...others]: Layer[]): Layer {
  // A layer is in the space of the first unless it names one, and must stay in the one that it had.
  const { space: before = 'world' } = file;
  const staying = (layer: Layer, inherited: string): Layer =>
    layer.space || inherited === before ? layer : { ...layer, space: before };
  const own = staying(first, 'world');
  const layers = [
    ...(own.layers ?? []),
    ...others.map((one) => staying(one, own.space ?? 'world')),
  ];
  const parameters = { ...own.parameters, ...file.parameters };
  return {
    ...own,
    version: file.version,
    parameters: Object.keys(parameters).length > 0 ? parameters : undefined,
    layers: layers.length > 0 ? layers : undefined,
  };
}

/** A layer that is removed may have declared a parameter that others use. */
export function keepingParameters(before: Layer, after: Layer): Layer {
  const left = parametersOf(after);
  return [...parametersOf(before)]
    .filter(([name]) => !left.has(name))
    .reduce((file, [name, value]) => declare(file, name, value), after);
}
