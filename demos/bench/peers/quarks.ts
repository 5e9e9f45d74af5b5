// The race in three.quarks: one ParticleSystem in a BatchedRenderer.
import * as THREE from 'three';
import * as QUARKS from 'three.quarks';
import { type Contender, RACE } from '../race.js';
import { paintDisc, SIDE } from './disc.js';

const { life, angle, speed, gravity, size, bornColor, dyingColor } = RACE;

export const quarks: Contender = {
  name: 'three.quarks',
  start(gl, count) {
    const renderer = new THREE.WebGLRenderer({ canvas: gl.canvas, context: gl });
    const camera = new THREE.PerspectiveCamera(
      (180 * RACE.fov) / Math.PI,
      RACE.width / RACE.height,
    );
    camera.position.set(...RACE.eye);
    const map = new THREE.DataTexture(paintDisc(), SIDE, SIDE);
    Object.assign(map, {
      generateMipmaps: true,
      minFilter: THREE.LinearMipmapNearestFilter,
      magFilter: THREE.LinearFilter,
      needsUpdate: true,
    });

    const ends = [bornColor, dyingColor];
    const gradient = new QUARKS.Gradient(
      ends.map(([r, g, b], time) => [new QUARKS.Vector3(r, g, b), time]),
      ends.map(([, , , alpha], time) => [alpha, time]),
    );
    const system = new QUARKS.ParticleSystem({
      duration: 1000,
      looping: true,
      worldSpace: true,
      emissionOverTime: new QUARKS.ConstantValue(count / life),
      shape: new QUARKS.ConeEmitter({ radius: 0.001, angle }),
      startLife: new QUARKS.ConstantValue(life),
      startSpeed: new QUARKS.IntervalValue(speed.min, speed.max),
      startSize: new QUARKS.ConstantValue(size),
      behaviors: [
        new QUARKS.ApplyForce(new QUARKS.Vector3(0, 1, 0), new QUARKS.ConstantValue(gravity)),
        new QUARKS.ColorOverLife(gradient),
      ],
      renderMode: QUARKS.RenderMode.BillBoard,
      material: new THREE.MeshBasicMaterial({
        map,
        blending: THREE.AdditiveBlending,
        transparent: true,
        depthWrite: false,
      }),
    });
    // Its cone opens along +z.
    system.emitter.rotation.x = -Math.PI / 2;
    const batches = new QUARKS.BatchedRenderer();
    batches.addSystem(system);
    const scene = new THREE.Scene().add(system.emitter, batches);

    return {
      frame() {
        batches.update(RACE.dt);
        renderer.render(scene, camera);
      },
      alive: () => system.particleNum,
      dispose() {
        system.dispose();
        renderer.dispose();
      },
    };
  },
};
