// Particle Designer: a .plist for cocos2d, a .pex for Starling, or JSON for Solar2D. All hold the same
// settings, most of them a value and a variance: how far a draw may stray to each side of the value.
import { isRecord, show } from '../../core/check.js';
import { MAX_PARTICLES } from '../../core/limits.js';
import { birthsOf, livesOf } from '../births.js';
import { Fields } from '../fields.js';
import type { Format, Tree } from '../format.js';
import { around, brief, type Layer } from '../values.js';
import { lookOf } from './look.js';
import { gravityMode, radiusMode } from './motion.js';
import { runtimeOf } from './runtime.js';

/** The keys of the mode that is not in use, and those for the tool's own window. */
const HARMLESS = new RegExp(
  '^(sourcePosition[xy]|sourcePositionVariance[xy]|gravity[xy]|speed|(radial|tangential)Accel.*|' +
    '(max|min)Radius|rotatePerSecond|rotationIsDir|finishParticleSize|yCoordFlipped|configName|' +
    'absolutePosition|texture.*|.*Uuid|.*Name|version)(Variance)?$',
  'i',
);

export const designer: Format = {
  name: 'a Particle Designer effect',
  recognises: (tree) => isRecord(tree.particleEmitterConfig) || 'maxParticles' in tree,

  async convert(tree, context) {
    const pex = tree.particleEmitterConfig;
    const isPex = isRecord(pex);
    const file = new Fields(isPex ? flatten(pex) : tree);
    const runtime = runtimeOf(file, isPex, context.isJson);
    const size = Math.floor(file.number('maxParticles', undefined, 0, MAX_PARTICLES));
    const given = file.number('particleLifespan');
    const lifespan = isPex ? Math.max(given, 0.01) : given || (runtime === 'Solar2D' ? 0.05 : 0);
    const life = around(lifespan, file.number('particleLifespanVariance', 0));
    const seconds = file.number('duration', -1);
    // Just enough to keep the pool full. Only Cocos Creator writes a rate of its own.
    const rate = file.has('emissionRate')
      ? file.number('emissionRate')
      : (isPex ? Math.max(size - 1, 1) : size) / lifespan;

    const isRadial = file.number('emitterType', 0, 0, 1) === 1;
    const parts = (isRadial ? radiusMode : gravityMode)(file, runtime);
    const draw = await lookOf(file, livesOf(life), runtime, context);
    // Particles stay behind in the world (0), or move with the emitter's parent (1) or with it (2).
    // Solar2D, despite the key's name, carries them along if `absolutePosition` is set.
    const isCarried =
      runtime === 'Solar2D' ? file.flag('absolutePosition') : file.number('positionType', 0) === 2;
    const space = isCarried ? { space: 'local' as const } : {};
    for (const key of file.unknown(HARMLESS)) {
      context.notes.add(`The setting ${show(key)} is unknown, and is left out.`);
    }

    const duration = seconds < 0 ? Infinity : Math.max(seconds, 1 / 60);
    const [first, ...layers] = parts.map(({ share, motion }): Layer => ({
      emit: birthsOf({ size: size * share, rate: rate * share, duration, life }),
      life: brief(livesOf(life)),
      ...motion,
      draw,
      ...space,
    }));
    return layers.length > 0 ? { ...first, layers } : first;
  },
};

/** A .pex has <gravity x="0" y="9"/> and <speed value="5"/> for a .plist's gravityx, gravityy and speed. */
function flatten(pex: Tree): Tree {
  const names: Tree = { texturename: 'textureFileName', texturedata: 'textureImageData' };
  const entries = Object.entries(pex).flatMap(([element, attributes]) =>
    Object.entries(isRecord(attributes) ? attributes : {}).map(([name, value]) => {
      const key = name === 'value' ? element : element + name;
      return [Object.hasOwn(names, key) ? names[key] : key, value];
    }),
  );
  return Object.fromEntries(entries);
}
