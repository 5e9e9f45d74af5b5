import { vec3, vec4 } from 'gl-matrix';
import type { BoundingBox } from '../core/bounding-box.js';
import { randomVector } from '../core/random.js';
import type { Attribute } from './attribute.js';
import { checkBox, type PSystemOptions, withDefaults } from './options.js';
import { PSystem } from './psystem.js';

/** Flakes that fall through a box, and start again from its top when they leave it. */
export class Snow<Fields = object> extends PSystem<Fields> {
  constructor(boundingBox: BoundingBox, count: number, options: PSystemOptions<Fields> = {}) {
    super({ ...withDefaults(options, { size: 0.8 }), boundingBox: checkBox(boundingBox) });
    this.addParticles(count);
  }

  resetParticle(flake: Attribute): void {
    const { min, max } = this.boundingBox;
    flake.isAlive = true;
    flake.age = 0;

    // Anywhere on the top of the box.
    randomVector(this.random, flake.position, min, max);
    flake.position[1] = max[1];

    // Down, and a little to the left.
    vec3.set(flake.velocity, -3 * this.random(), -10 * this.random(), 0);
    vec4.set(flake.color, 1, 1, 1, 1);
  }

  update(dt: number): void {
    this.particles.move(dt);
    this.particles.age(dt);
    this.emit(dt);
    this.particles.forEachOutside(this.boundingBox, this.respawn);
  }
}
