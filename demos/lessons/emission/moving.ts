// An emitter that runs around a circle of radius 1, with births in heaps and births spread out.
import { vec3 } from 'gl-matrix';
import { Camera } from 'psystem';
import type { Show } from '../frame/figure.js';
import type { Parts } from '../frame/parts.js';
import { svg } from '../frame/sketch.js';
import { InHeaps, type Spray } from './naive.js';
import { ours, screenOf } from './screen.js';

const RATE = 600;
const TRAIL: Spray = { life: 0.7, min: [-0.12, -0.12, 0], max: [0.12, 0.12, 0] };

/** The greatest distance between the birthplaces of two particles in a row. */
function widestGap(count: number, read: (i: number) => [vec3, vec3, number]): string {
  // birthplace = p - v age
  const places = Array.from({ length: count }, (_, i) => {
    const [position, velocity, age] = read(i);
    return vec3.scaleAndAdd(vec3.create(), position, velocity, -age);
  });
  const gaps = places.slice(1).map((place, i) => vec3.distance(place, places[i]));
  return Math.max(0, ...gaps).toFixed(3);
}

export function moving(parts: Parts): Show {
  const stages = ['In heaps', 'Each at its moment'].map((title) =>
    parts.stage(`The trail of a circling emitter: ${title}`, { title, basis: 150 }),
  );
  const speed = parts.slider('speed', 'Speed', { value: 7, min: 0, max: 9, step: 0.5 });
  const hz = parts.slider('hz', 'Frame rate', {
    ...{ value: 30, min: 10, max: 144 },
    format: (value) => `${value} Hz`,
  });
  const showHeaps = parts.readout('heaps', 'Widest gap between births, in heaps:');
  const showSpread = parts.readout('spread', 'Each at its moment:');

  const camera = new Camera();
  const [heaps, spread] = [new InHeaps(TRAIL, RATE), ours(TRAIL, RATE)];
  heaps.init(stages[0].device);
  spread.init(stages[1].device);
  spread.teleport([1, 0, 0]);
  let angle = 0;
  let update: (dt: number) => void;

  function frame(dt: number): void {
    angle += speed.value * dt;
    vec3.set(heaps.origin, Math.cos(angle), Math.sin(angle), 0);
    spread.moveTo(heaps.origin);
    heaps.update(dt);
    spread.update(dt);
  }

  /** Plays until the whole trail shows the new settings. */
  function settle(): void {
    update = screenOf(hz.value, frame);
    update(1);
  }
  speed.onChange(settle);
  hz.onChange(settle);
  settle();

  return {
    update: (dt) => update(dt),
    draw() {
      [heaps, spread].forEach((system, i) => {
        stages[i].clear(camera);
        camera.position[2] = 3 / Math.min(camera.aspect, 1);
        system.render(camera);
        const [cx, cy] = stages[i].project(camera, heaps.origin);
        stages[i].overlay.draw(svg('circle', { cx, cy, r: 8, stroke: '#fff', fill: 'none' }));
      });
      showHeaps(
        widestGap(heaps.particles.length, (i) => {
          const { position, velocity, age } = heaps.particles.get(i);
          return [position, velocity, age];
        }),
      );
      const { count, position, velocity, age } = spread.snapshot();
      showSpread(
        widestGap(count, (i) => [position.subarray(3 * i), velocity.subarray(3 * i), age[i]]),
      );
    },
  };
}
