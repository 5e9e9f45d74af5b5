// Sparks whose directions come from a texture that is read at the time, or from a hash.
import { vec3 } from 'gl-matrix';
import { type Attribute, Camera, createRandom, Effect, PSystem, type RenderState } from 'psystem';
import { type EffectDescription, vector } from 'psystem';
import type { Show } from '../frame/figure.js';
import type { Parts } from '../frame/parts.js';
import { INK } from '../frame/sketch.js';

const RATE = 30;
const LIFE = 10;
const SPEED = 0.1;
const SIZE = 6;
const COLOR: [number, number, number, number] = [1, 0.7, 0.3, 1];
/** The seconds that the plot shows. */
const WINDOW = 3;

const TEXELS = Array.from({ length: 1024 }, createRandom('texture'));

/** The way of Luna's DirectX 11 book, flattened to one angle for each texel. */
class TextureSparks extends PSystem {
  private births = 0;

  resetParticle(spark: Attribute): void {
    // The coordinate is the time, and a texture wraps around at 1.
    const texel = Math.floor((++this.births / RATE) * TEXELS.length) % TEXELS.length;
    const angle = 2 * Math.PI * TEXELS[texel];
    vec3.set(spark.velocity, SPEED * Math.cos(angle), SPEED * Math.sin(angle), 0);
    spark.lifeTime = LIFE - 0.001;
    spark.color = COLOR;
  }

  update(dt: number): void {
    this.particles.move(dt);
    this.particles.age(dt);
    this.emit(dt);
    this.removeDeadParticles();
  }

  override preRender(state: RenderState): void {
    super.preRender(state);
    state.pointScaleEnable = state.zWriteEnable = false;
  }
}

const HASH_SPARKS: EffectDescription = {
  emit: { rate: RATE },
  life: LIFE,
  velocity(random) {
    const angle = random().mul(2 * Math.PI);
    return vector(angle.cos(), angle.sin(), 0).scale(SPEED);
  },
  draw: { type: 'point', scale: false, size: SIZE, color: COLOR },
};

export function repeats(parts: Parts): Show {
  const stage = parts.stage('Sparks drifting out from a point', {
    title: `${RATE} sparks a second`,
  });
  const plot = parts.plot(
    { label: 'seconds since birth', min: 0, max: WINDOW, ticks: [0, 1, 2, 3] },
    { label: 'direction, in degrees', min: -180, max: 180, ticks: [-180, -90, 0, 90, 180] },
    { title: 'The newest of them' },
  );
  const source = parts.choice('source', 'Numbers from', {
    texture: 'Luna’s texture',
    hash: 'A hash',
  });
  const showAlive = parts.readout('alive', 'Sparks:');
  const showDifferent = parts.readout('different', 'Different directions:');

  const camera = new Camera({ position: [0, 0, 2.6] });
  const systems = {
    texture: new TextureSparks({ emitRate: RATE, size: SIZE }),
    hash: new Effect(HASH_SPARKS, { seed: 1 }),
  };
  const update = (dt: number): void => Object.values(systems).forEach((one) => one.update(dt));
  for (const system of Object.values(systems)) system.init(stage.device);
  update(LIFE + 0.01);

  /** [age, degrees] for each living spark. */
  function readSparks(): number[][] {
    const degrees = (x: number, y: number): number => (Math.atan2(y, x) * 180) / Math.PI;
    if (source.value === 'hash') {
      const { age, velocity } = systems.hash.snapshot();
      return Array.from(age, (age, i) => [age, degrees(velocity[3 * i], velocity[3 * i + 1])]);
    }
    const sparks: number[][] = [];
    systems.texture.particles.forEach(({ age, velocity: [x, y] }) =>
      sparks.push([age, degrees(x, y)]),
    );
    return sparks;
  }

  return {
    update,
    draw() {
      stage.clear(camera);
      systems[source.value].render(camera);
      const sparks = readSparks();
      // A line through each second's sparks gives it a shape that the eye can compare.
      const seconds = [INK.blue, INK.orange, INK.green].flatMap((color, second) => {
        const points = sparks.filter(([age]) => Math.floor(age) === second);
        return [{ points, color, size: 0.7 }, { points, color, size: 2.5, as: 'dots' } as const];
      });
      plot.draw(...seconds);
      showAlive(sparks.length);
      showDifferent(new Set(sparks.map(([, degrees]) => degrees)).size);
    },
  };
}
