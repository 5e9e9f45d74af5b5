// The sparks in Babylon.js, on the CPU and on the GPU: a system for each emitter, with one texture.
import * as BABYLON from '@babylonjs/core';
import type { Library, Stage } from '../library.js';
import { RACE } from '../race.js';
import { paintDisc, SIDE } from './disc.js';

const { angle, speed, gravity, size, bornColor, dyingColor } = RACE;

type System = BABYLON.ParticleSystem | BABYLON.GPUParticleSystem;

function open(
  gl: WebGL2RenderingContext,
  make: (capacity: number, scene: BABYLON.Scene) => System,
): Stage {
  BABYLON.Logger.LogLevels = BABYLON.Logger.ErrorLogLevel;
  const engine = new BABYLON.Engine(gl);
  const scene = new BABYLON.Scene(engine);
  scene.useRightHandedSystem = true;
  scene.doNotHandleCursors = true;
  scene.clearColor = new BABYLON.Color4(0, 0, 0, 1);
  // A frame moves a system on by updateSpeed × the animation ratio, which is then 16 ms × 60 Hz.
  scene.useConstantAnimationDeltaTime = true;
  const camera = new BABYLON.FreeCamera('eye', new BABYLON.Vector3(...RACE.eye), scene);
  camera.setTarget(new BABYLON.Vector3(0, RACE.eye[1], 0));
  camera.fov = RACE.fov;
  const particleTexture = BABYLON.RawTexture.CreateRGBATexture(
    paintDisc(),
    SIDE,
    SIDE,
    scene,
    true,
    false,
    BABYLON.Texture.LINEAR_LINEAR_MIPNEAREST,
  );
  const systems: System[] = [];

  return {
    add({ count, life, isBurst }, place) {
      const system = make(count, scene);
      system.createConeEmitter(0.001, 2 * angle);
      Object.assign(system, {
        updateSpeed: RACE.dt / (0.016 * 60),
        particleTexture,
        emitter: new BABYLON.Vector3(...place),
        ...(isBurst ? { manualEmitCount: count } : { emitRate: count / life }),
        minLifeTime: life,
        maxLifeTime: life,
        minEmitPower: speed.min,
        maxEmitPower: speed.max,
        minSize: size,
        maxSize: size,
        gravity: new BABYLON.Vector3(0, gravity, 0),
        color1: new BABYLON.Color4(...bornColor),
        color2: new BABYLON.Color4(...bornColor),
        colorDead: new BABYLON.Color4(...dyingColor),
        blendMode: BABYLON.ParticleSystem.BLENDMODE_ADD,
      });
      system.start();
      systems.push(system);
    },
    ready: () => scene.whenReadyAsync(),
    // As in its own pre-warming: a step that fills no vertex buffer.
    update: () => systems.forEach((system) => system.animate(true)),
    frame() {
      engine.beginFrame();
      scene.render();
      engine.endFrame();
    },
    alive: () => systems.reduce((sum, system) => sum + system.getActiveCount(), 0),
    empty: () => systems.splice(0).forEach((system) => system.dispose(false)),
    dispose: () => engine.dispose(),
  };
}

export const babylon: Library = {
  name: 'Babylon.js ParticleSystem',
  open: (gl) => open(gl, (capacity, scene) => new BABYLON.ParticleSystem('race', capacity, scene)),
};

export const babylonGpu: Library = {
  name: 'Babylon.js GPUParticleSystem',
  open: (gl) =>
    open(gl, (capacity, scene) => new BABYLON.GPUParticleSystem('race', { capacity }, scene)),
};
