// The sparks in three.quarks: a ParticleSystem for each emitter, all in one BatchedRenderer.
import * as THREE from 'three';
import * as QUARKS from 'three.quarks';
import type { Library, Stage } from '../library.js';
import { RACE, type Sparks } from '../race.js';
import { paintDisc, SIDE } from './disc.js';

const { angle, speed, gravity, size, bornColor, dyingColor } = RACE;

export function createMaterial(): THREE.Material {
  const map = new THREE.DataTexture(paintDisc(), SIDE, SIDE);
  Object.assign(map, {
    generateMipmaps: true,
    minFilter: THREE.LinearMipmapNearestFilter,
    magFilter: THREE.LinearFilter,
    needsUpdate: true,
  });
  return new THREE.MeshBasicMaterial({
    map,
    blending: THREE.AdditiveBlending,
    transparent: true,
    depthWrite: false,
  });
}

function createSystem(
  { count, life, isBurst }: Sparks,
  material: THREE.Material,
): QUARKS.ParticleSystem {
  const ends = [bornColor, dyingColor];
  const gradient = new QUARKS.Gradient(
    ends.map(([r, g, b], time) => [new QUARKS.Vector3(r, g, b), time]),
    ends.map(([, , , alpha], time) => [alpha, time]),
  );
  const burst = {
    time: 0,
    count: new QUARKS.ConstantValue(count),
    cycle: 1,
    interval: 0,
    probability: 1,
  };
  const system = new QUARKS.ParticleSystem({
    duration: 1000,
    looping: !isBurst,
    worldSpace: true,
    emissionOverTime: new QUARKS.ConstantValue(isBurst ? 0 : count / life),
    emissionBursts: isBurst ? [burst] : [],
    shape: new QUARKS.ConeEmitter({ radius: 0.001, angle }),
    startLife: new QUARKS.ConstantValue(life),
    startSpeed: new QUARKS.IntervalValue(speed.min, speed.max),
    startSize: new QUARKS.ConstantValue(size),
    behaviors: [
      new QUARKS.ApplyForce(new QUARKS.Vector3(0, 1, 0), new QUARKS.ConstantValue(gravity)),
      new QUARKS.ColorOverLife(gradient),
    ],
    renderMode: QUARKS.RenderMode.BillBoard,
    material,
  });
  // Its cone opens along +z.
  system.emitter.rotation.x = -Math.PI / 2;
  return system;
}

export function createScene(gl: WebGL2RenderingContext): {
  renderer: THREE.WebGLRenderer;
  camera: THREE.Camera;
  batches: QUARKS.BatchedRenderer;
  scene: THREE.Scene;
} {
  const renderer = new THREE.WebGLRenderer({ canvas: gl.canvas, context: gl });
  const camera = new THREE.PerspectiveCamera((180 * RACE.fov) / Math.PI, RACE.width / RACE.height);
  camera.position.set(...RACE.eye);
  const batches = new QUARKS.BatchedRenderer();
  return { renderer, camera, batches, scene: new THREE.Scene().add(batches) };
}

function open(gl: WebGL2RenderingContext, isPooled: boolean): Stage {
  const { renderer, camera, batches, scene } = createScene(gl);
  // Systems with one material are one batch, and so one draw.
  const material = createMaterial();
  const systems: QUARKS.ParticleSystem[] = [];
  const pool: QUARKS.ParticleSystem[] = [];

  return {
    add(sparks, place) {
      let system = pool.pop();
      if (system) {
        system.restart();
      } else {
        system = createSystem(sparks, material);
        batches.addSystem(system);
        scene.add(system.emitter);
      }
      system.emitter.position.set(...place);
      systems.push(system);
    },
    // Not `batches.update`, which also fills the vertex buffers: that is part of drawing.
    update: () => systems.forEach((system) => system.update(RACE.dt)),
    frame() {
      batches.update(RACE.dt);
      renderer.render(scene, camera);
    },
    alive: () => systems.reduce((sum, system) => sum + system.particleNum, 0),
    empty() {
      for (const system of systems.splice(0)) {
        if (isPooled) pool.push(system);
        if (isPooled) system.stop();
        else system.dispose();
      }
    },
    dispose() {
      for (const system of [...systems, ...pool]) system.dispose();
      renderer.dispose();
    },
  };
}

export const quarks: Library = { name: 'three.quarks', open: (gl) => open(gl, false) };
export const pooledQuarks: Library = {
  name: 'three.quarks, from a pool',
  open: (gl) => open(gl, true),
};
