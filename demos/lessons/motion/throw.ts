// A ball's steps against its true path, and the gap between them over time.
import { vec3 } from 'gl-matrix';
import type { Show } from '../frame/figure.js';
import type { Parts } from '../frame/parts.js';
import { BALL, css, Placed } from '../frame/placed.js';
import { INK, line, text } from '../frame/sketch.js';
import { closedForm, EulerBall, ExactBall, FLIGHT } from './balls.js';

/** Steps a second, for each place of the slider. */
const RATES = [60, 30, 20, 10, 8, 6, 5, 4, 3, 2];
const EULER = { name: 'euler', label: 'Euler', color: [1, 0.55, 0.15, 1], ink: INK.orange };
const EXACT = { name: 'exact', label: 'The exact step', color: [0.36, 0.7, 1, 1], ink: INK.blue };

export function throwBalls(parts: Parts, withExact: boolean): Show {
  const stage = parts.stage('The steps of a thrown ball, and its true path', {
    title: 'The throw',
  });
  const plot = parts.plot(
    { label: 'seconds', min: 0, max: FLIGHT },
    { label: 'metres', min: 0, max: 5 },
    { title: 'Distance from the true place', height: 210 },
  );
  const step = parts.slider('dt', 'Step, Δt', {
    ...{ value: RATES.indexOf(withExact ? 2 : 4), min: 0, max: RATES.length - 1 },
    format: (index) => `1/${RATES[index]} s`,
  });
  const ways = [{ ...EULER, ball: new EulerBall() }];
  if (withExact) ways.push({ ...EXACT, ball: new ExactBall() });
  const showErrors = ways.map(({ name, label }) => parts.readout(name, `${label} is off by`));
  parts.player.stepButton.title = 'One step on';

  const sprites = new Placed(FLIGHT * RATES[0] + 1);
  sprites.states = { pointScaleEnable: false, zWriteEnable: false };
  sprites.init(stage.device, BALL);
  const truth = Array.from({ length: 61 }, (_, i) => closedForm((FLIGHT * i) / 60));

  let time = FLIGHT;
  const rate = (): number => RATES[step.value];
  const stepsDone = (): number => Math.floor(Math.min(time, FLIGHT) * rate() + 1e-6);
  step.onChange(() => (time = FLIGHT));

  return {
    // It rests on the finished throw for as long again.
    update: (dt) => void (time = (time + dt) % (2 * FLIGHT)),
    step: () => void (time = time >= FLIGHT ? 0 : (stepsDone() + 1) / rate()),
    draw() {
      stage.clear();
      const view = stage.flatView([-1, -1.2], [13, 8.4]);
      const at = (point: number[]): number[] => stage.project(view, point);
      const done = stepsDone();
      const truePlace = closedForm(done / rate());
      const [labelX, labelY] = at([6, 3.9, 0]);
      const guides = [
        line([at([-20, 0, 0]), at([30, 0, 0])], '#4a5060'),
        line(truth.map(at), '#d5dbe8', { class: 'dashes' }),
        text(labelX, labelY, 'true path', { 'text-anchor': 'middle' }),
      ];

      const series = ways.flatMap(({ ball, label, color, ink }, way) => {
        const path = ball.fly(rate()).slice(0, done + 1);
        sprites.place((sprite, i) => {
          sprite.isAlive = i <= done;
          sprite.position = path[i] ?? path[0];
          sprite.color = color;
          sprite.size = i === done ? 20 : Math.max(12 - rate() / 4, 4);
        });
        sprites.render(view);
        guides.push(line(path.map(at), css(color), { opacity: 0.6 }));
        guides.push(line([at(path[done]), at(truePlace)], css(color), { class: 'dashes' }));

        const points = path.map((p, i) => [i / rate(), vec3.distance(p, closedForm(i / rate()))]);
        showErrors[way](`${points[done][1].toFixed(3)} m after ${(done / rate()).toFixed(2)} s`);
        return [
          { points, color: ink, label },
          { points: rate() > 10 ? [] : points, color: ink, as: 'dots' as const },
        ];
      });
      stage.overlay.draw(guides);
      plot.draw(...series);
    },
  };
}
