import { vec3 } from 'gl-matrix';
import { createRandom, Effect, randomFloat } from 'psystem';
import { lamps, plaza, TORCHES } from '../scenes/plaza.js';
import { startDemo } from '../shell/demo.js';
import { choice } from '../shell/settings.js';
import * as descriptions from './descriptions.js';
import { Pointer } from './pointer.js';

const COLORS = [[0.35, 0.55, 1], [1, 0.35, 0.8], [1, 0.8, 0.4], [0.6, 0.4, 1]]; // prettier-ignore
const SWARM_HEIGHT = 2.2;

let pointer: Pointer;
let random = createRandom();
let strikes = 0;
/** Seconds until the demo strikes by itself. */
let wait = 0;

function strike(impacts: Effect, position: vec3, pause: number): void {
  const color = COLORS[strikes++ % COLORS.length];
  impacts.play({ position, color, scale: randomFloat(random, 0.85, 1.15) });
  vec3.add(lamps.flash.position, position, [0, 1.2, 0]);
  vec3.scale(lamps.flash.color, color, 9);
  wait = pause;
}

const anywhere = (): vec3 => [randomFloat(random, -9, -3) * (-1) ** strikes, 0, randomFloat(random, -2, 6)]; // prettier-ignore

startDemo({
  scene(canvas) {
    const scene = plaza(canvas);
    pointer = new Pointer(canvas, scene.camera);
    scene.steering.help = `click: strike · ${scene.steering.help}`;
    return scene;
  },
  settings: { backend: choice('simd', 'gpu', 'js') },
  warmUp: 2.5,
  create(options) {
    const torches = new Effect(descriptions.torch, { ...options, autoplay: false });
    for (const { position, scale } of TORCHES) torches.play({ position, scale });

    const impacts = new Effect(descriptions.impact, { ...options, autoplay: false });
    pointer.onClick = (place) => strike(impacts, place, 10);
    random = createRandom(options.seed);
    strikes = 0;
    wait = 2.15;
    return [torches, impacts, new Effect(descriptions.swarm, options)];
  },
  beforeUpdate([, impacts, swarm], _, dt) {
    if ((wait -= dt) < 0) strike(impacts, anywhere(), 2.5);
    vec3.scale(lamps.flash.color, lamps.flash.color, Math.exp(-3.5 * dt));

    // Left alone, the swarm flies a figure of eight.
    const t = 0.7 * swarm.age;
    const target = pointer.at(SWARM_HEIGHT) ?? [
      4.5 * Math.sin(t),
      SWARM_HEIGHT,
      2 - 2.5 * Math.sin(2 * t),
    ];
    swarm.set('target', target);
    // Its light trails behind as it does, and new fireflies appear there.
    const { position } = lamps.swarm;
    swarm.moveTo(vec3.lerp(position, position, target, 1 - Math.exp(-2 * dt)));
  },
  action: ['Strike', ([, impacts]) => strike(impacts, anywhere(), 10)],
});
