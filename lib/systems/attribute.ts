import { vec3, vec4 } from 'gl-matrix';
import { checkBoolean, checkKeys, checkNumber, checkNumbers } from '../core/check.js';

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
}

// prettier-ignore
const KEYS: (keyof Attribute)[] = [
  'position', 'velocity', 'acceleration', 'lifeTime', 'age', 'color', 'colorFade', 'isAlive', 'size',
];

export function checkAttributeKeys(attribute: Attribute): void {
  checkKeys('attribute', attribute, KEYS);
}

export function checkAttribute(attribute: Attribute): void {
  checkAttributeKeys(attribute);
  checkNumbers('attribute.position', attribute.position, 3);
  checkNumbers('attribute.velocity', attribute.velocity, 3);
  checkNumbers('attribute.acceleration', attribute.acceleration, 3);
  checkNumbers('attribute.color', attribute.color, 4);
  checkNumbers('attribute.colorFade', attribute.colorFade, 4);
  if (attribute.lifeTime !== Infinity) checkNumber('attribute.lifeTime', attribute.lifeTime, 0);
  checkNumber('attribute.age', attribute.age);
  checkBoolean('attribute.isAlive', attribute.isAlive);
  if (attribute.size !== undefined) checkNumber('attribute.size', attribute.size, 0);
}
