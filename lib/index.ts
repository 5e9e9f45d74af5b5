export { BoundingBox } from './core/bounding-box.js';
export { Camera, type CameraOptions, type Ray } from './core/camera.js';
export { createRandom, randomFloat, randomVector } from './core/random.js';
export type { BlendMode, FrameStats, Pixels, Texture, View } from './core/types.js';

export { loadTexture } from './images/load-texture.js';

export { createDevice, type Device, type DeviceOptions } from './render/device.js';
export type { ParticleSystem } from './render/particle-system.js';
export type { RenderState } from './render/render-state.js';
export { sortBackToFront } from './render/sort.js';

export { Attribute, type Particle, type ParticleValues } from './systems/attribute.js';
export type { AttributeList } from './systems/attribute-list.js';
export { Firework } from './systems/firework.js';
export type { PSystemOptions } from './systems/options.js';
export { ParticleGun } from './systems/particle-gun.js';
export { PSystem } from './systems/psystem.js';
export { Snow } from './systems/snow.js';

export type { Backend } from './effects/run/backends/store.js';
export type { EffectDescription } from './effects/description.js';
export type { Emitter, PlayOptions } from './effects/births/emitter.js';
export { Effect, type EffectOptions } from './effects/effect.js';
export type { EffectChild, EffectLayer } from './effects/run/views.js';
export { parseEffect } from './files/parse.js';
export { serializeEffect } from './files/serialize.js';
export type { Force, Shape } from './effects/modules/formulas.js';
export type { EffectFile } from './effects/schema/version.js';
export { effects } from './effects/shipped/index.js';
export type { Snapshot } from './effects/run/snapshot.js';
export type { Scalar } from './kernel/scalar.js';
export { vector, type Vector } from './kernel/vector.js';
