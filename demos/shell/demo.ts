// All that the demos share: the frame loop, the buttons and keys, the panel and the status bar.
import { type Device, Effect, loadTexture, type ParticleSystem } from 'psystem';
import type { Texture, View } from 'psystem';
import { button, element, isForControl, messageOf } from '../site/dom.js';
import { onFileDrop } from '../site/drop.js';
import { Player, STEP } from '../site/player.js';
import '../site/window.js';
import { createPanel, readSettings, type Settings, text, type Values } from './settings.js';
import { Status } from './status.js';
import type { Steering } from './steering.js';

/** What the particles are seen in. */
export interface Scene<C extends View = View> {
  device: Device;
  camera: C;
  steering: Steering;
  /** Clears the picture and draws all that is solid, `time` seconds in. `drawParticles` is for mirrors. */
  draw(time: number, drawParticles: (view: View) => void): void;
}

/** A particle system, or anything else that moves and draws. */
export type Actor = Pick<ParticleSystem, 'update' | 'render' | 'dispose'> & Partial<ParticleSystem>;

export interface Demo<S extends Settings, C extends View, A extends Actor[]> {
  scene(canvas: HTMLCanvasElement): Scene<C>;
  /** Every demo has a seed besides. */
  settings: S;
  /** The first system's picture, until the user drops in another. */
  sprite?: URL;
  /** Seconds that are played before the first picture, so that it is a full one. */
  warmUp?: number;
  /** Runs again whenever a setting changes. */
  create(values: Values<S> & { seed: string }, scene: Scene<C>): [...A];
  /** Runs in each frame, before the systems are updated. */
  beforeUpdate?(systems: A, scene: Scene<C>, dt: number): void;
  /** A button, which the space bar presses too. */
  action?: [label: string, run: (systems: A) => void];
}

export function startDemo<S extends Settings, C extends View, A extends Actor[]>(
  demo: Demo<S, C, A>,
): void {
  const canvas = element('canvas', { role: 'img', ariaLabel: document.title });
  const alert = element('div', { className: 'alert', role: 'alert' });
  const view = element('div', { className: 'view' }, canvas, alert);
  document.querySelector('main')!.append(view);
  const complain = (error: unknown): void => void (alert.textContent = messageOf(error));
  addEventListener('error', ({ error }) => complain(error));
  run(demo, canvas, complain).catch(complain);
}

async function run<S extends Settings, C extends View, A extends Actor[]>(
  demo: Demo<S, C, A>,
  canvas: HTMLCanvasElement,
  complain: (error: unknown) => void,
): Promise<void> {
  const settings = { ...demo.settings, seed: text('demo') };
  const values = readSettings(settings, complain) as Values<S> & { seed: string };
  const scene = demo.scene(canvas);
  const { device, camera, steering } = scene;
  const player = new Player(new URLSearchParams(location.search).has('paused'));
  const status = new Status();
  let sprite: Texture | undefined = demo.sprite && (await loadTexture(demo.sprite));
  let systems = [] as unknown as A;
  let time = 0;

  function update(dt: number): void {
    time += dt;
    demo.beforeUpdate?.(systems, scene, dt);
    for (const system of systems) system.update(dt);
  }

  /** Makes the systems anew. An effect goes on from its old age, so a new back end shows no jump. */
  function create(warmUp: number, carryOn = false): void {
    const old = systems;
    systems = demo.create(values, scene) as A;
    systems.forEach((system, i) => system.init?.(device, i === 0 ? sprite : undefined));
    if (carryOn && systems[0] instanceof Effect) {
      systems.forEach((effect, i) => (effect as Effect).seek((old[i] as Effect).age));
    } else {
      for (let left = Math.round(warmUp / STEP); left > 0; left--) update(STEP);
    }
    for (const system of old) system.dispose();
  }

  const { warmUp = 0, action } = demo;
  const commands: Record<string, HTMLButtonElement> = {
    p: player.playButton,
    n: player.stepButton,
    r: button('Reset', () => create(0)),
    ...(action && { ' ': button(action[0], () => action[1](systems)) }),
  };
  addEventListener('keydown', (event) => {
    const command = commands[event.key.toLowerCase()];
    if (!command || isForControl(event)) return;
    event.preventDefault();
    command.click();
  });
  onFileDrop(async (file) => {
    try {
      if (!systems[0].init) throw new Error('This demo is one plain shader, and has no sprite');
      const dropped = await loadTexture(file);
      systems[0].init(device, dropped);
      sprite = dropped;
      complain('');
    } catch (error) {
      complain(error);
    }
  });

  // The library's systems rebuild themselves. A plain regl program must be made again.
  canvas.addEventListener('webglcontextrestored', () => systems[0].init || create(warmUp));

  const keys = `${action ? `space: ${action[0].toLowerCase()} · ` : ''}R: reset · P: pause · N: step`;
  const panel = element('div', { className: 'panel' });
  canvas.after(element('div', { className: 'keys' }, `${steering.help} · ${keys}`), panel);
  createPanel(panel, settings, values, () => create(warmUp, true));
  document.querySelector('.toolbar')!.prepend(...Object.values(commands));
  document.querySelector('main')!.append(status.element);

  create(warmUp);
  device.frame((elapsed) => {
    const dt = player.take(elapsed);
    steering.update(elapsed, dt);
    // All updates come before all drawing: on a real GPU, each switch between the two has a cost.
    let busy = timed(() => dt > 0 && update(dt));
    const render = (view: View): number => timed(() => systems.forEach((one) => one.render(view)));
    scene.draw(time, (view) => {
      busy += render(view);
      status.count(systems);
    });
    status.frame(systems, busy + render(camera));
  });
}

/** The milliseconds that `work` takes. */
function timed(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}
