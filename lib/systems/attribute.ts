import { vec3, vec4 } from 'gl-matrix';

/** Everything that is known about one particle. Its vectors work with gl-matrix. */
export class Attribute {
  /** Where it is, in world space. */
  position: vec3 = vec3.create();
  /** Units a second. */
  velocity: vec3 = vec3.create();
  /** Units a second, gained each second. */
  acceleration: vec3 = vec3.create();
  /** The age past which it dies, in seconds. */
  lifeTime = Infinity;
  /** Seconds since it was born. */
  age = 0;
  /** Red, green, blue and alpha in 0..1. */
  color: vec4 = vec4.fromValues(1, 1, 1, 1);
  /** What each channel of `color` loses in a second. */
  colorFade: vec4 = vec4.create();
  /** Only the living are moved and drawn. */
  isAlive = true;
  /** A size of its own, in place of the system's. */
  size?: number = undefined;
  /** How far its sprite is turned, in radians, anticlockwise on the screen. It starts at 0. */
  declare rotation?: number;
}

// Inherited until it is set, so that a particle that never turns is printed and compared without it.
Object.defineProperty(Attribute.prototype, 'rotation', { value: 0, writable: true });

/** A particle as its list hands it out: an `Attribute`, with the system's own `Fields`. */
export type Particle<Fields = object> = Attribute & { rotation: number } & Fields;

/** The same keys, where any list of numbers will do for a vector. */
export type Given<T> = {
  [Key in keyof T]: T[Key] extends ArrayLike<number> ? ArrayLike<number> : T[Key];
};

/** Any of a particle's fields, as `addParticle` and `set` take them. */
export type ParticleValues<Fields = object> = Partial<Given<Attribute & Fields>>;
