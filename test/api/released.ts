// A user's program, written against the types of version 0.1.0. It is compiled and never run.
// It must go on compiling as it stands: when it fails, mend the library.
import { mat4, vec3, vec4 } from 'gl-matrix';
import {
  Attribute,
  type AttributeList,
  type Backend,
  type BlendMode,
  BoundingBox,
  Camera,
  type CameraOptions,
  createDevice,
  createRandom,
  type Device,
  type DeviceOptions,
  Effect,
  type EffectChild,
  type EffectDescription,
  type EffectOptions,
  effects,
  Firework,
  type Force,
  type FrameStats,
  loadTexture,
  parseEffect,
  ParticleGun,
  type ParticleSystem,
  type Pixels,
  PSystem,
  type PSystemOptions,
  randomFloat,
  randomVector,
  type RenderState,
  type Scalar,
  serializeEffect,
  type Shape,
  type Snapshot,
  Snow,
  sortBackToFront,
  type Texture,
  vector,
  type Vector,
  type View,
} from 'psystem';

// A subclass has members of its own, which a new member of PSystem with the same name would break.
class Sparks extends PSystem {
  name = 7;
  private age = 'young';
  private time = [0];
  protected count = '';
  gravity = vec3.fromValues(0, -9.8, 0);
  position = 'left';
  bounds = 'none';
  device = 'phone';

  constructor(options: PSystemOptions = {}) {
    super({ ...options, emitRate: 10, maxParticles: 100, sprites: 'quads' });
    this.addParticles(5);
  }
  stop(reason: string): string {
    return reason + this.age + this.time[0];
  }
  resetParticle(spark: Attribute): void {
    vec3.copy(spark.position, this.origin);
    vec3.copy(spark.acceleration, this.gravity);
    randomVector(this.random, spark.velocity, [-1, 0, -1], [1, 1, 1]);
    vec4.set(spark.color, 1, 1, 1, 1);
    spark.colorFade[3] = randomFloat(this.random, 0, 1);
    spark.lifeTime = spark.size = 2;
  }
  update(dt: number): void {
    const list: AttributeList = this.particles;
    list.move(dt);
    list.age(dt);
    list.forEach((spark) => {
      if (!this.boundingBox.isPointInside(spark.position)) this.respawn(spark);
      spark.isAlive = spark.age < 1;
    });
    this.removeDeadParticles();
    this.emit(dt);
  }
  override init(device: Device, texture?: Texture): void {
    super.init(device, texture);
  }
  override preRender(state: RenderState): void {
    super.preRender(state);
    state.blend = 'additive' satisfies BlendMode;
    state.pointSize = state.pointSizeMin + this.size;
  }
  override render(camera: View): void {
    super.render(camera);
  }
  override postRender(): void {}
  override addParticle(): void {
    super.addParticle();
  }
  override isDead(): boolean {
    return this.isEmpty();
  }
}

class Sleet extends Snow {
  wind = 'north';
  override resetParticle(flake: Attribute): void {
    super.resetParticle(flake);
    flake.velocity[0] = 1;
  }
}

// A new required member of any of these would break the program.
class Nothing implements ParticleSystem {
  stats: FrameStats = { drawCalls: 0, bytesUploaded: 0, batches: [] };
  init(): void {}
  update(): void {}
  render(): void {}
  reset(): void {}
  dispose(): void {}
  isEmpty = (): boolean => true;
  isDead = (): boolean => true;
}
const view: View = { view: mat4.create(), projection: mat4.create() };
const pixels: Pixels = { width: 1, height: 1, data: new Uint8Array(4) };

const ring: Shape = (random) => {
  const angle: Scalar = random().mul(2 * Math.PI);
  return vector(angle.cos(), 0, angle.sin());
};
const swirl: Force = ({ position, velocity, age, life, random }): Vector =>
  position.cross([0, 1, 0]).sub(velocity).scale(age.div(life).lessThan(0.5).select(random(), 0));

// Descriptions are read and written: a wider type breaks the one, and a narrower the other.
const rate: number | undefined = effects.fire.emit.rate;
const loops: boolean | undefined = effects.explosion.emit.loop;
const firstBurst: number | undefined = effects.explosion.emit.bursts?.[0].count;
const capacity: number | undefined = effects.rain.capacity;
const space: 'world' | 'local' | undefined = effects.tori.space;
const births: number | undefined = effects.rocket.children?.[0].count;
const { life } = effects.smoke;
const longest: number = typeof life === 'number' ? life : life.max;

const own: EffectDescription = {
  ...effects.fountain,
  emit: { rate, loop: loops, duration: longest, bursts: [{ time: 0, count: firstBurst ?? 1 }] },
  position: ring,
  velocity: (random, position) => position.scale(random()),
  forces: [swirl, { type: 'acceleration', value: [0, -10, 0] }],
  colliders: [{ type: 'plane', restitution: 0.5, friction: 0.1 }],
  draw: { type: 'billboard', size: 0.1, blend: 'additive', texture: pixels },
  children: [{ on: 'death', count: births ?? 1, inherit: { color: true }, effect: { life: 1 } }],
};
own.emit.rate = 2 * (own.emit.rate ?? 0);
own.life = { min: 1, max: 2 };
own.capacity = capacity;
own.space = space;
own.forces = [...(own.forces ?? []), swirl];
if (own.draw?.type === 'billboard') own.draw.size = 2;
effects.spray.emit.rate = 10;

export async function main(canvas: HTMLCanvasElement, text: string): Promise<unknown[]> {
  const device: Device = createDevice(canvas, { webgl: 2, pixelRatio: 1 } satisfies DeviceOptions);
  const camera = new Camera({ position: [0, 0, 8] } satisfies CameraOptions);
  const texture: Texture = await loadTexture('flake.png');
  const options: EffectOptions = { backend: 'gpu', seed: 'a', position: [0, 1, 0] };
  const effect = new Effect(own, options);
  const read: EffectDescription = parseEffect(text);
  const written: string = serializeEffect(read);
  const systems: ParticleSystem[] = [
    new Sparks({ random: createRandom(1) }),
    new Sleet(new BoundingBox([0, 0, 0], [1, 1, 1]), 100),
    new Firework([0, 0, 0], 100, { seed: 1 }),
    new ParticleGun(camera),
    new Nothing(),
    effect,
  ];
  for (const system of systems) system.init(device, texture);
  const stop: () => void = device.frame((dt: number) => {
    device.clear([0, 0, 0, 1]);
    for (const system of systems) system.update(dt);
    for (const one of sortBackToFront([effect, new Effect(effects.fireWall)], camera))
      one.render(view);
  });

  effect.rate *= 2;
  effect.moveTo(vec3.create());
  effect.teleport(effect.position);
  effect.aim([0, 1, 0]);
  effect.seek(effect.age + 1);
  const child: EffectChild = effect.children[0];
  const snapshot: Snapshot = child.snapshot();
  const backend: Backend = effect.backend;
  const names: Record<Backend, string> = { js: 'JavaScript', simd: 'WebAssembly', gpu: 'GLSL' };
  const glsl: string = effect.source[0].glsl;
  const sizes: number[] = [
    snapshot.count,
    effect.stats.drawCalls,
    device.width,
    device.maxPointSize,
  ];
  stop();
  device.dispose();
  return [written, names[backend], glsl, sizes, new Attribute(), device.gl, device.regl];
}
