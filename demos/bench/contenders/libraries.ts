// Our own two ways to have many emitters.
import { type Backend, Camera, createDevice, type DeviceOptions, Effect } from 'psystem';
import type { CameraOptions } from 'psystem';
import type { Library, Place, Stage } from '../library.js';
import { describeSparks, RACE, type Sparks } from '../race.js';

/** Where effects are drawn. */
export interface Home {
  open(gl: WebGL2RenderingContext): {
    /** Gives the functions that update it and take it away again. */
    adopt(effect: Effect): { update(dt: number): void; dispose(): void };
    draw(effects: Effect[]): void;
    dispose(): void;
  };
}

export const ownCanvas = (
  options?: DeviceOptions,
  view: CameraOptions = { position: RACE.eye, fov: RACE.fov },
): Home => ({
  open(gl) {
    const device = createDevice(gl.canvas, options);
    const camera = new Camera(view);
    return {
      adopt(effect) {
        effect.init(device);
        return effect;
      },
      draw(effects) {
        device.clear();
        for (const effect of effects) effect.render(camera);
      },
      dispose: () => device.dispose(),
    };
  },
});

function openStage(
  gl: WebGL2RenderingContext,
  home: Home,
  backend: Backend,
  isShared: boolean,
): Stage {
  const { adopt, draw, dispose } = home.open(gl);
  const effects: Effect[] = [];
  const adopted: ReturnType<typeof adopt>[] = [];
  const shared = new Map<Sparks, Effect>();

  function create(sparks: Sparks, position?: Place): Effect {
    const options = { backend, position, autoplay: !isShared, seed: effects.length };
    const effect = new Effect(describeSparks(sparks), options);
    effects.push(effect);
    adopted.push(adopt(effect));
    return effect;
  }
  const update = (): void => adopted.forEach((one) => one.update(RACE.dt));
  function release(): void {
    for (const one of adopted.splice(0)) one.dispose();
    effects.length = 0;
  }

  return {
    add(sparks, position) {
      if (!isShared) return void create(sparks, position);
      if (!shared.has(sparks)) shared.set(sparks, create(sparks));
      shared.get(sparks)!.play({ position });
    },
    update,
    frame() {
      update();
      draw(effects);
    },
    // An effect that fell back to another back end does not count.
    alive: () =>
      effects.reduce(
        (sum, effect) => sum + (effect.backend === backend ? effect.snapshot().count : 0),
        0,
      ),
    empty() {
      if (!isShared) release();
      for (const [{ life }, effect] of shared) {
        effect.stop();
        effect.update(life + RACE.dt);
      }
    },
    dispose() {
      release();
      dispose();
    },
  };
}

/** One `Effect`, and a `play` for each emitter. */
export function played(name: string, backend: Backend = 'simd', home = ownCanvas()): Library {
  return { name, open: (gl) => openStage(gl, home, backend, true) };
}

/** An `Effect` for each emitter. */
export function separate(name: string, backend: Backend = 'simd', home = ownCanvas()): Library {
  return { name, open: (gl) => openStage(gl, home, backend, false) };
}
