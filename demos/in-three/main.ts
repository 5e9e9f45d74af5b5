import { Effect, type EffectDescription, effects, type EffectOptions, type Texture } from 'psystem';
import { Particles } from 'psystem/three';
import * as THREE from 'three';
import { startDemo } from '../shell/demo.js';
import { choice, slider } from '../shell/settings.js';
import { host, renderScene, scene } from './host.js';

const sparks: EffectDescription = {
  emit: { rate: 25 },
  life: { min: 1, max: 2.5 },
  velocity: { type: 'cone', angle: 0.7, speed: { min: 2, max: 6 } },
  forces: [{ type: 'curlNoise', strength: 5, size: 2 }],
  draw: {
    type: 'billboard',
    texture: 'glow',
    blend: 'additive',
    size: { overLife: [[0, 0.45], [1, 0]] }, // prettier-ignore
    color: [1, 0.75, 0.35, 1],
  },
};
const flame: EffectDescription = { ...effects.fire, layers: [sparks] };

const handle = new THREE.CylinderGeometry(0.07, 0.03, 0.7).translate(0, -0.4, 0);
const wood = new THREE.MeshLambertMaterial({ color: 0xa07850 });

/** Torches that go round. They and their flames are ordinary objects in the scene. */
class Procession {
  readonly system: Effect;
  /** three.js counts no bytes. */
  readonly stats = { drawCalls: 0, bytesUploaded: NaN, batches: [] };
  private readonly ring = new THREE.Group();
  private flames: Particles;

  constructor({ torches, ...options }: EffectOptions & { torches: number }) {
    this.system = new Effect(flame, { ...options, autoplay: false });
    this.flames = new Particles(this.system);
    for (let i = 0; i < torches; i++) {
      // Twelve to a circle, and each circle wider than the last
      const circle = Math.floor(i / 12);
      const torch = new THREE.Mesh(handle, wood);
      torch.position.setFromCylindricalCoords(2.6 + circle, ((i + circle / 2) * Math.PI) / 6, 0.8);
      this.ring.add(torch);
      this.flames.play({ follow: torch, scale: 0.17, color: [1, 1, 1, 0.5] });
    }
    scene.add(this.ring, this.flames);
  }

  /** The shell calls this with a picture that is dropped on the page. */
  init(_: unknown, texture?: Texture): void {
    this.flames.removeFromParent().dispose();
    scene.add((this.flames = new Particles(this.system, { texture })));
  }

  update(dt: number): void {
    this.ring.rotation.y += 0.15 * dt;
    this.flames.update(dt);
  }

  render(): void {
    this.stats.drawCalls = renderScene();
  }

  dispose(): void {
    scene.remove(this.ring, this.flames);
    this.flames.dispose();
  }
}

startDemo({
  scene: host,
  settings: { backend: choice('gpu', 'simd', 'js'), torches: slider(12, 1, 300) },
  warmUp: 3,
  create: (options) => [new Procession(options)],
});
