// The race in Babylon.js, on the CPU and on the GPU.
import * as BABYLON from '@babylonjs/core';
import { type Contender, RACE, type Runner } from '../race.js';
import { paintDisc, SIDE } from './disc.js';

const { life, angle, speed, gravity, size, bornColor, dyingColor } = RACE;

type Make = (scene: BABYLON.Scene) => BABYLON.ParticleSystem | BABYLON.GPUParticleSystem;

async function start(gl: WebGL2RenderingContext, count: number, make: Make): Promise<Runner> {
  BABYLON.Logger.LogLevels = BABYLON.Logger.ErrorLogLevel;
  const engine = new BABYLON.Engine(gl);
  const scene = new BABYLON.Scene(engine);
  scene.useRightHandedSystem = true;
  scene.doNotHandleCursors = true;
  scene.clearColor = new BABYLON.Color4(0, 0, 0, 1);
  const camera = new BABYLON.FreeCamera('eye', new BABYLON.Vector3(...RACE.eye), scene);
  camera.setTarget(new BABYLON.Vector3(0, RACE.eye[1], 0));
  camera.fov = RACE.fov;

  const system = make(scene);
  // A frame moves a system on by updateSpeed × the animation ratio, which is then 16 ms × 60 Hz.
  scene.useConstantAnimationDeltaTime = true;
  system.createConeEmitter(0.001, 2 * angle);
  Object.assign(system, {
    updateSpeed: RACE.dt / (0.016 * 60),
    particleTexture: BABYLON.RawTexture.CreateRGBATexture(
      paintDisc(),
      SIDE,
      SIDE,
      scene,
      true,
      false,
      BABYLON.Texture.LINEAR_LINEAR_MIPNEAREST,
    ),
    emitter: BABYLON.Vector3.Zero(),
    emitRate: count / life,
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
  await scene.whenReadyAsync();

  return {
    frame() {
      engine.beginFrame();
      scene.render();
      engine.endFrame();
    },
    alive: () => system.getActiveCount(),
    dispose: () => engine.dispose(),
  };
}

export const babylonCpu: Contender = {
  name: 'Babylon.js ParticleSystem',
  start: (gl, count) =>
    start(gl, count, (scene) => new BABYLON.ParticleSystem('race', count, scene)),
};

export const babylonGpu: Contender = {
  name: 'Babylon.js GPUParticleSystem',
  onGpu: true,
  start: (gl, capacity) =>
    start(gl, capacity, (scene) => new BABYLON.GPUParticleSystem('race', { capacity }, scene)),
};
