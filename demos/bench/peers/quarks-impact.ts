// `effects.impact` in three.quarks: a ParticleSystem for each layer, all in one BatchedRenderer.
// The numbers are read from our description, so the two cannot drift apart.
import { type EffectDescription, effects } from 'psystem';
import * as THREE from 'three';
import * as QUARKS from 'three.quarks';
import type { Place, Show } from '../library.js';
import { RACE } from '../race.js';
import { createMaterial, createScene } from './quarks.js';

type Amount = number | { min?: number; max?: number };
type Keys<T> = [time: number, value: T][];

/** The part of a description that the impact uses. */
interface Layer extends Pick<EffectDescription, 'emit' | 'life'> {
  position?: { radius?: number; center?: Place; value?: Place };
  velocity?: { angle: number; speed: Amount };
  forces?: ({ type: 'drag'; amount: number } | { type: 'acceleration'; value: Place })[];
  draw: {
    size: Amount & { overLife?: Keys<number> };
    color: number[] | { overLife: Keys<number[]> };
    blend?: string;
    align?: string;
    rotation?: Amount;
    spin?: Amount;
    turns?: { spin: Amount }[];
    stretch?: { seconds: number };
  };
}

const LAYERS = [effects.impact, ...effects.impact.layers!] as unknown as Layer[];

function valueOf(amount: Amount): QUARKS.ValueGenerator {
  if (typeof amount === 'number') return new QUARKS.ConstantValue(amount);
  const { min, max } = amount;
  return min === undefined ? new QUARKS.ConstantValue(1) : new QUARKS.IntervalValue(min, max!);
}

/** Straight lines between the keys. */
function curveOf(keys: Keys<number>): QUARKS.PiecewiseBezier {
  return new QUARKS.PiecewiseBezier(
    keys.slice(1).map(([, b], i) => {
      const [time, a] = keys[i];
      return [new QUARKS.Bezier(a, (2 * a + b) / 3, (a + 2 * b) / 3, b), time];
    }),
  );
}

function behaviorsOf({ forces = [], draw }: Layer): QUARKS.Behavior[] {
  const { size, color, spin, turns } = draw;
  // With a limit of 0, v loses 20 × dampen × v each second, which is linear drag.
  const behaviors: QUARKS.Behavior[] = forces.map((force) =>
    force.type === 'drag'
      ? new QUARKS.LimitSpeedOverLife(new QUARKS.ConstantValue(0) as never, force.amount / 20)
      : new QUARKS.ApplyForce(new QUARKS.Vector3(...force.value), valueOf(1)),
  );
  if (size.overLife) behaviors.push(new QUARKS.SizeOverLife(curveOf(size.overLife)));
  if (spin) behaviors.push(new QUARKS.RotationOverLife(valueOf(spin)));
  if (turns) {
    const turn = new QUARKS.AxisAngleGenerator(new QUARKS.Vector3(1, 0, 0), valueOf(turns[0].spin));
    behaviors.push(new QUARKS.Rotation3DOverLife(turn));
  }
  if ('overLife' in color) {
    const gradient = new QUARKS.Gradient(
      color.overLife.map(([time, [r, g, b]]) => [new QUARKS.Vector3(r, g, b), time]),
      color.overLife.map(([time, [, , , alpha]]) => [alpha, time]),
    );
    behaviors.push(new QUARKS.ColorOverLife(gradient));
  }
  return behaviors;
}

function modeOf({ turns, stretch, align }: Layer['draw']): QUARKS.RenderMode {
  if (turns) return QUARKS.RenderMode.Mesh;
  if (stretch) return QUARKS.RenderMode.StretchedBillBoard;
  return align ? QUARKS.RenderMode.HorizontalBillBoard : QUARKS.RenderMode.BillBoard;
}

function createSystem(layer: Layer, material: THREE.Material): QUARKS.ParticleSystem {
  const { emit, life, position, velocity, draw } = layer;
  const [{ count, upTo }] = emit.bursts!;
  // It rounds a burst's count up.
  const births = valueOf(upTo ? { min: count - 1, max: upTo } : count);
  const tint = 'overLife' in draw.color ? [1, 1, 1, 1] : draw.color;
  const system = new QUARKS.ParticleSystem({
    // Short, because a system that has ended and is empty costs next to nothing.
    duration: RACE.dt,
    looping: false,
    worldSpace: true,
    emissionOverTime: valueOf(0),
    emissionBursts: [{ time: 0, count: births, cycle: 1, interval: 0, probability: 1 }],
    shape: new QUARKS.ConeEmitter({ radius: position?.radius ?? 0.001, angle: velocity?.angle }),
    startLife: valueOf(life),
    startSpeed: valueOf(velocity?.speed ?? 0),
    startSize: valueOf(draw.size),
    startColor: new QUARKS.ConstantColor(new QUARKS.Vector4(...tint)),
    startRotation: draw.turns ? new QUARKS.RandomQuatGenerator() : valueOf(draw.rotation ?? 0),
    behaviors: behaviorsOf(layer),
    renderMode: modeOf(draw),
    ...(draw.stretch && { rendererEmitterSettings: { speedFactor: 1, lengthFactor: 1 } }),
    material,
  });
  // Its cone opens along +z.
  system.emitter.rotation.x = -Math.PI / 2;
  system.emitter.position.set(...(position?.center ?? position?.value ?? [0, 0, 0]));
  return system;
}

/** A copy's systems are made once and then restarted, which is its fastest way. */
export function quarksImpacts(gl: WebGL2RenderingContext, placeOf: (copy: number) => Place): Show {
  const { renderer, camera, scene, batches } = createScene(gl);
  // A picture for each layer, as ours has, and so a batch for each.
  const materials = LAYERS.map(({ draw }) =>
    Object.assign(createMaterial(), {
      blending: draw.blend === 'additive' ? THREE.AdditiveBlending : THREE.NormalBlending,
    }),
  );
  const copies: QUARKS.ParticleSystem[][] = [];

  function create(copy: number): QUARKS.ParticleSystem[] {
    return LAYERS.map((layer, i) => {
      const system = createSystem(layer, materials[i]);
      system.emitter.position.add(new THREE.Vector3(...placeOf(copy)));
      batches.addSystem(system);
      scene.add(system.emitter);
      return system;
    });
  }

  return {
    play: (copy) => (copies[copy] ??= create(copy)).forEach((system) => system.restart()),
    update: () => batches.update(RACE.dt),
    draw: () => renderer.render(scene, camera),
    alive: () => copies.flat().reduce((sum, system) => sum + system.particleNum, 0),
    dispose() {
      for (const system of copies.flat()) system.dispose();
      renderer.dispose();
    },
  };
}
