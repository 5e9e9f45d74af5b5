// A user's program. package.test.js compiles it against the installed package, and runs it.
import {
  type Attribute,
  BoundingBox,
  Camera,
  createDevice,
  Effect,
  type EffectDescription,
  effects,
  type Force,
  parseEffect,
  type ParticleSystem,
  PSystem,
  type RenderState,
  Snow,
} from 'psystem';

class Embers extends PSystem {
  resetParticle(ember: Attribute): void {
    ember.velocity[1] = this.random();
    ember.lifeTime = 2;
  }

  update(dt: number): void {
    this.particles.move(dt);
    this.particles.age(dt);
    this.emit(dt);
  }

  override preRender(state: RenderState): void {
    super.preRender(state);
    state.blend = 'additive';
  }
}

const spring: Force = ({ position }) => position.scale(-4);
const own: EffectDescription = { emit: { rate: 50 }, life: 1, forces: [spring] };

// Types that had decayed to `any` would let these through.
// @ts-expect-error: there is no such force
export const misspelt: EffectDescription = { ...own, forces: [{ type: 'gravty' }] };
// @ts-expect-error: a life is required
export const lifeless: EffectDescription = { emit: { rate: 1 } };
// @ts-expect-error: a position is not text
export const position: string = new Camera().position;

// A JSON import has this type: its words are any string, and its lists have any length.
const json = { version: 1, emit: { rate: 5 }, life: 1, draw: { type: 'point', color: '#f80' } };
export const imported = [new Effect(json), new Effect(parseEffect(json))];
// @ts-expect-error: without a version it is a description, and must have a life
export const unversioned = (): Effect => new Effect({ emit: { rate: 1 } });

const snow = new Snow(new BoundingBox([-5, -5, -5], [5, 5, 5]), 500, { seed: 1 });
const embers = new Embers({ emitRate: 10, seed: 1 });
const fire = new Effect(effects.fire, { backend: 'gpu', seed: 1 });
const springs = new Effect(own, { backend: 'js', seed: 1 });
const systems: ParticleSystem[] = [snow, embers, fire, springs];

/** Plays 1.5 s, and gives the count of each system. */
export function simulate(): number[] {
  for (let frame = 0; frame < 90; frame++) for (const system of systems) system.update(1 / 60);
  return [
    snow.particles.length,
    embers.particles.length,
    fire.snapshot().count,
    springs.snapshot().count,
  ];
}

/** Draws each system alone, and gives the pixels that it lit. */
export function draw(canvas: HTMLCanvasElement): { backend: string; lit: number[] } {
  const device = createDevice(canvas);
  const camera = new Camera({ position: [0, 0, 8] });
  const { gl } = device;
  const lit = systems.map((system) => {
    system.init(device);
    device.clear();
    system.render(camera);
    const pixels = new Uint8Array(4 * canvas.width * canvas.height);
    gl.readPixels(0, 0, canvas.width, canvas.height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
    return pixels.filter((value, at) => at % 4 === 0 && value > 0).length;
  });
  return { backend: fire.backend, lit };
}

type Weighed = { mass: number; home: Attribute['position'] };

class Masses extends PSystem<Weighed> {
  constructor() {
    super({ fields: { mass: 1, home: [0, 0, 0] } });
  }

  resetParticle(ball: Attribute & Weighed): void {
    ball.rotation = ball.mass;
  }

  update(dt: number): void {
    this.particles.forEachPair(2, (a, b) => (a.rotation += b.home[0] * dt));
    this.addParticle({ position: [0, 1, 0], mass: 2 });
    // @ts-expect-error: no such field
    this.addParticle({ mas: 2 });
    // @ts-expect-error: not a number
    this.particles.set(0, { mass: 'heavy' });
  }
}

class Volley extends Embers {
  override addParticle(count = 1): void {
    for (let i = 0; i < count; i++) super.addParticle();
  }
}

const masses = new Masses();
export const mixed: PSystem[] = [masses, new Volley()];

/** Only compiled, and never called. */
export function useMasses(): number {
  addEventListener('click', masses.addParticle.bind(masses));
  [1, 2].forEach(masses.addParticle, masses);
  return [...masses.particles][0].mass;
}
