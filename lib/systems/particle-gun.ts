import { vec3, vec4 } from 'gl-matrix';
import type { Camera } from '../core/camera.js';
import { checkNumbers } from '../core/check.js';
import type { Attribute } from './attribute.js';
import { type PSystemOptions, withDefaults } from './options.js';
import { PSystem } from './psystem.js';

type Shooter = Pick<Camera, 'position' | 'look'>;

/** Shots that fly where the camera looks. `addParticle` fires one. */
export class ParticleGun<Fields = object> extends PSystem<Fields> {
  private readonly camera: Shooter;

  constructor(camera: Shooter, options: PSystemOptions<Fields> = {}) {
    super(withDefaults(options, { size: 0.8 }));
    checkNumbers('camera.position', camera?.position, 3);
    checkNumbers('camera.look', camera.look, 3);
    this.camera = camera;
    this.picture = 'glow';
  }

  resetParticle(shot: Attribute): void {
    shot.isAlive = true;
    shot.age = 0;
    shot.lifeTime = 1;

    // From a little below the eye, as if the gun were carried.
    vec3.copy(shot.position, this.camera.position);
    shot.position[1] -= 1;

    vec3.scale(shot.velocity, this.camera.look, 100);
    vec4.set(shot.color, 0, 1, 0, 1);
  }

  update(dt: number): void {
    this.particles.move(dt);
    this.particles.age(dt);
    this.emit(dt);
    this.removeDeadParticles();
  }
}
