// One bird and one rule, and then a whole flock.
import { vec3 } from 'gl-matrix';
import type { Show } from '../frame/figure.js';
import { Flat } from '../frame/flat.js';
import { arrow, GLOW, label, ring } from '../frame/marks.js';
import type { Parts } from '../frame/parts.js';
import { Placed } from '../frame/placed.js';
import { line } from '../frame/sketch.js';
import { BIRD, type Bird, Flock, type Rules, SIGHT, steer, TOO_NEAR } from './flock.js';

/** Each is x, y and a heading in radians. */
// prettier-ignore
const OTHERS = [
  [0.3, 0.15, 0.1], [0.65, 0.55, -0.2], [0.75, -0.2, 0.2], [1.35, 0.2, 0], [1.7, -0.6, -0.3],
  [1.9, 0.7, 0.1], [-1.3, 0.6, 3], [-1.7, -0.1, 3.3], [-1.2, -0.75, 2.8], [-2.2, 0.55, 3.1],
];

const birdAt = ([x, y, heading]: number[]): Bird => ({
  position: [x, y, 0],
  velocity: [Math.cos(heading), Math.sin(heading), 0],
});

const NO_RULES: Rules = { cohesion: 0, separation: 0, alignment: 0 };
const NAMES = { cohesion: 'Cohesion', separation: 'Separation', alignment: 'Alignment' };

export function oneBird(parts: Parts, withRules: boolean): Show {
  const flat = new Flat(parts, 'A yellow bird, and the birds that it can see', [2, 1.2]);
  const rule = withRules ? parts.choice('rule', 'Rule', NAMES) : undefined;
  const place = flat.handle('Bird', [0, 0]);
  const showSeen = parts.readout('seen', 'Neighbours');
  const showSum = rule && parts.readout('sum', 'Acceleration');
  const others = OTHERS.map(birdAt);
  const sprites = new Placed(others.length + 1);
  sprites.states = { pointScaleEnable: false, zWriteEnable: false, pointSize: 34 };
  sprites.init(flat.stage.device, BIRD);

  return {
    draw() {
      flat.clear();
      const { at, scale } = flat;
      const me = birdAt([place()[0], place()[1], Math.PI / 2]);
      const seen = others.filter(({ position }) => vec3.distance(position, me.position) < SIGHT);
      sprites.place((sprite, i) => {
        const bird = others[i] ?? me;
        sprite.position = bird.position;
        sprite.rotation = Math.atan2(bird.velocity[1], bird.velocity[0]);
        if (bird === me) sprite.color = [1, 0.84, 0.29, 1];
        else sprite.color = seen.includes(bird) ? [0.36, 0.7, 1, 1] : [0.36, 0.39, 0.46, 1];
      });
      sprites.render(flat.view);
      showSeen(seen.length);

      const here = at(me.position);
      const marks = [ring(here, SIGHT * scale, GLOW.yellow)];
      if (rule && showSum) {
        const rules = { ...NO_RULES, [rule.value]: 1 };
        const terms = seen.map((other) => steer(vec3.create(), me, other, rules));
        const sum = terms.reduce((all, term) => vec3.add(all, all, term), vec3.create());
        const length = rule.value === 'alignment' ? 0.22 : 0.4;
        const tip = (a: vec3): number[] => at(vec3.scaleAndAdd([0, 0, 0], me.position, a, length));
        marks.push(...terms.map((term) => arrow(here, tip(term), '#d5dbe8', 1.5)));
        marks.push(arrow(here, tip(sum), GLOW.green, 3));
        if (rule.value === 'separation') {
          marks.push(ring(here, TOO_NEAR * scale, '#ff8c26'));
          marks.push(label(here, 'too near', TOO_NEAR * scale + 6));
        }
        showSum(`(${sum[0].toFixed(2)}, ${sum[1].toFixed(2)})`);
      } else {
        marks.push(...seen.map(({ position }) => line([here, at(position)], GLOW.grey)));
      }
      flat.stage.overlay.draw(marks);
    },
  };
}

export function flock(parts: Parts): Show {
  const flat = new Flat(parts, 'A flock of 200 birds', [4, 3], { height: 360 });
  const strengths = { cohesion: 0.6, separation: 8, alignment: 1 };
  const switches = (Object.keys(NAMES) as (keyof Rules)[]).map((rule) => ({
    rule,
    isOn: parts.toggle(rule, NAMES[rule], true),
  }));
  const showOrder = parts.readout('order', 'Agreement');
  const birds = new Flock(200);
  birds.init(flat.stage.device, BIRD);
  parts.button('scatter', 'Scatter', () => birds.reset());

  return {
    warmUp: 4,
    update(dt) {
      for (const { rule, isOn } of switches) birds.rules[rule] = isOn.value ? strengths[rule] : 0;
      birds.update(dt);
    },
    draw() {
      flat.clear();
      const { clientWidth, clientHeight } = flat.stage.canvas;
      if (clientWidth > 0) birds.sky = [clientWidth / flat.scale, clientHeight / flat.scale];
      birds.render(flat.view);
      // The length of the mean velocity, over the speed
      const sum = vec3.create();
      birds.particles.forEach(({ velocity }) => void vec3.add(sum, sum, velocity));
      showOrder((vec3.length(sum) / birds.particles.length / 2).toFixed(2));
    },
  };
}
