// The library's Snow with only six flakes, beside its list.
import { type Attribute, BoundingBox, loadTexture, type RenderState, Snow } from 'psystem';
import { element } from '../../site/dom.js';
import { STEP } from '../../site/player.js';
import type { Show } from '../frame/figure.js';
import type { Parts } from '../frame/parts.js';
import { line, svg, text } from '../frame/sketch.js';

const BOX = new BoundingBox([-10, -10, 0], [10, 10, 0]);
const COLUMNS = ['#', 'x', 'y', 'velocity', 'age', 'isAlive'];
/** Seconds for which a flake that left the box is pointed out. */
const NEWS = 0.7;
const YELLOW = '#ffd54a';

type Rule = 'respawn' | 'die' | 'nothing';

/** Snow that can be told to treat the box otherwise, and that notes who left it. */
class WatchedSnow extends Snow {
  rule: Rule = 'respawn';
  time = 0;
  exits = 0;
  /** For each flake, when and where it last left the box. */
  readonly lastExit: { time: number; place: number[] }[] = [];

  override update(dt: number): void {
    this.time += dt;
    this.particles.move(dt);
    this.particles.age(dt);
    if (this.rule === 'nothing') return;
    this.particles.forEach((flake, i) => {
      if (flake.isAlive && BOX.isPointInside(flake.position)) return;
      if (flake.isAlive) {
        this.exits++;
        this.lastExit[i] = { time: this.time, place: [...flake.position] };
      }
      if (this.rule === 'respawn') this.resetParticle(flake);
      else flake.isAlive = false;
    });
  }

  override preRender(state: RenderState): void {
    super.preRender(state);
    state.pointScaleEnable = false;
  }
}

function cellsOf({ position: p, velocity: v, age, isAlive }: Attribute, i: number): string[] {
  const write = (value: number): string => value.toFixed(2).replace('-', '−');
  const velocity = `${write(v[0])}, ${write(v[1])}`;
  return [String(i), write(p[0]), write(p[1]), velocity, write(age), String(isAlive)];
}

export function sixFlakes(parts: Parts): Show {
  const stage = parts.stage('Six numbered flakes in a box', { title: 'The bounding box' });
  const rows = element('tbody');
  const head = element('tr', {}, ...COLUMNS.map((name) => element('th', {}, name)));
  const table = element('table', { className: 'list' }, element('thead', {}, head), rows);
  parts.pane(element('div', { className: 'sheet' }, table), { title: 'The list of particles' });

  const snow = new WatchedSnow(BOX, 6, { seed: 'flakes 2407', size: 28 });
  snow.init(stage.device);
  void loadTexture(new URL('../../../textures/flake.png', import.meta.url)).then((flake) => {
    snow.init(stage.device, flake);
    parts.redraw();
  });

  parts.button('exit', 'To the next exit', () => {
    parts.player.paused = true;
    if (rule.value === 'nothing') rule.value = 'respawn';
    for (const { exits } = snow; snow.exits === exits && !snow.isDead();) snow.update(STEP);
  });
  const rule = parts
    .choice('rule', 'Outside the box', { respawn: 'start again', die: 'die', nothing: 'fall on' })
    .onChange((value) => (snow.rule = value));
  const showAlive = parts.readout('alive', 'Alive');
  const showEmpty = parts.readout('empty', 'isEmpty()');
  const showDead = parts.readout('dead', 'isDead()');

  return {
    warmUp: 1.5,
    update: (dt) => snow.update(dt),
    draw() {
      stage.clear();
      const view = stage.flatView([-12, -12], [12, 12]);
      snow.render(view);

      const at = (x: number, y: number): number[] => stage.project(view, [x, y, 0]);
      const flakes = Array.from({ length: snow.particles.length }, (_, i) => snow.particles.get(i));
      const isNews = (i: number): boolean => snow.time - snow.lastExit[i]?.time < NEWS;
      const marks = flakes.flatMap(({ position: p, velocity: v, isAlive }, i) => {
        const [x, y] = at(p[0], p[1]);
        const fill = isNews(i) ? YELLOW : isAlive ? '#fff' : '#8a90a0';
        const label = text(x + 15, y - 6, String(i), { fill, class: 'strong' });
        // The line ends where the flake will be in half a second.
        const ahead = line([[x, y], at(p[0] + v[0] / 2, p[1] + v[1] / 2)], '#8db6e6');
        const [exitX, exitY] = stage.project(view, snow.lastExit[i]?.place ?? p);
        const cross = svg('path', { d: `M${exitX - 5} ${exitY - 5}l10 10m0 -10l-10 10` });
        cross.style.cssText = `stroke: ${fill}; stroke-width: 2`;
        return [label, ...(isAlive ? [ahead] : []), ...(isNews(i) || !isAlive ? [cross] : [])];
      });
      const corners = [at(-10, -10), at(10, -10), at(10, 10), at(-10, 10), at(-10, -10)];
      const ends = [10, -10].map((y) => {
        const [right, level] = at(10, y);
        return text(right + 6, level + 4, `y = ${y}`.replace('-', '−'));
      });
      stage.overlay.draw(line(corners, '#8a90a0', { class: 'dashes' }), ends, marks);

      rows.replaceChildren(
        ...flakes.map((flake, i) => {
          const className = isNews(i) ? 'news' : flake.isAlive ? '' : 'dead';
          const cells = cellsOf(flake, i).map((cell) => element('td', {}, cell));
          return element('tr', { className }, ...cells);
        }),
      );
      showAlive(`${snow.particles.countAlive()} of ${snow.particles.length}`);
      showEmpty(String(snow.isEmpty()));
      showDead(String(snow.isDead()));
    },
  };
}
