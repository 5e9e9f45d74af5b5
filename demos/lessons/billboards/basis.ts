// Quads as the eye sees them, and the very same triangles from a second camera.
import { mat4, vec3 } from 'gl-matrix';
import { Camera, Effect, type EffectDescription, type View } from 'psystem';
import { createGrid } from '../../scenes/grid.js';
import type { Show } from '../frame/figure.js';
import type { Parts } from '../frame/parts.js';
import { line, svg, text } from '../frame/sketch.js';
import type { Stage } from '../frame/stage.js';
import { type Axes, faceEye } from './axes.js';
import { CARD } from './card.js';

type Facing = 'fixed' | 'screen' | 'eye';

const MIDDLE: vec3 = [0, 0.8, 0];
const RADIUS = 4;
const SQUARE = {
  positions: [-0.5, 0.5, 0, 0.5, 0.5, 0, -0.5, -0.5, 0, 0.5, -0.5, 0],
  uvs: [0, 0, 1, 0, 0, 1, 1, 1],
  indices: [0, 2, 1, 1, 2, 3],
};
const AXIS_COLORS = { look: '#6cb8ff', right: '#ff8a7a', up: '#6fe39b' };

/** One card that stays on its emitter, so that it can be drawn in several places. */
function createCard({ device }: Stage, facing: Facing): Effect {
  const surface = {
    size: 1.2,
    color: [0.9, 0.68, 0.3, 1] as [number, number, number, number],
    depthWrite: true,
  };
  const draw: EffectDescription['draw'] =
    facing === 'fixed'
      ? { type: 'mesh', geometry: SQUARE, light: [0, 0.6, 1], ...surface }
      : { type: 'billboard', facing, ...surface };
  const card = new Effect({ emit: { bursts: [{ count: 1 }] }, life: 1, space: 'local', draw });
  card.init(device, CARD);
  card.update(0);
  return card;
}

/**
 * The shader turns a card toward the origin of `view`. So the eye's view stays, and the projection
 * takes the finished corners back to the world and on to the second camera: P₂ V₂ V₁⁻¹.
 */
function overTheShoulder(eye: Camera, second: Camera): View {
  const projection = mat4.multiply(mat4.create(), second.projection, second.view);
  mat4.multiply(projection, projection, mat4.invert(mat4.create(), eye.view)!);
  return { view: eye.view, projection };
}

function axesOf(facing: Facing, eye: Camera): Axes {
  if (facing === 'fixed') return { look: [0, 0, 1], right: [1, 0, 0], up: [0, 1, 0] };
  if (facing === 'eye') return faceEye(MIDDLE, eye.position, eye.right);
  return { look: vec3.negate(vec3.create(), eye.look), right: eye.right, up: eye.up };
}

function arrow(from: number[], to: number[], name: string, color: string): SVGElement[] {
  const angle = Math.atan2(to[1] - from[1], to[0] - from[0]);
  const past = (length: number, turn = 0): number[] => [
    to[0] + length * Math.cos(angle + turn),
    to[1] + length * Math.sin(angle + turn),
  ];
  const [x, y] = past(18);
  const halo = { stroke: '#0f121a', 'stroke-width': 4, 'paint-order': 'stroke' };
  return [
    line([from, to, past(-9, 0.45), to, past(-9, -0.45)], color, { 'stroke-width': 2.5 }),
    text(x, y + 4, name, { fill: color, class: 'strong', 'text-anchor': 'middle', ...halo }),
  ];
}

/** The eye as a small pyramid, with its line of sight. */
function drawEye(eye: Camera, project: (point: vec3) => number[]): SVGElement[] {
  const tip = project(eye.position);
  // prettier-ignore
  const corners = [[-1, -1], [1, -1], [1, 1], [-1, 1], [-1, -1]].map(([x, y]) => {
    const corner = vec3.scaleAndAdd(vec3.create(), eye.position, eye.look, 0.5);
    vec3.scaleAndAdd(corner, corner, eye.right, 0.35 * x);
    return project(vec3.scaleAndAdd(corner, corner, eye.up, 0.25 * y));
  });
  return [
    line([tip, project(MIDDLE)], '#fff7', { class: 'dashes' }),
    line([...corners, ...corners.flatMap((corner) => [tip, corner])], '#fff'),
    svg('circle', { cx: tip[0], cy: tip[1], r: 4, fill: '#fff' }),
    text(tip[0], tip[1] + 24, 'eye', { class: 'strong', 'text-anchor': 'middle' }),
  ];
}

/** The plain figure has one quad and no arrows. The full one has three, and more ways to face. */
export function basis(parts: Parts, isFull: boolean): Show {
  const stages = ['What the eye sees', 'From a second camera'].map((title) =>
    parts.stage(`${isFull ? 'Three quads' : 'One quad'}: ${title}`, { title, antialias: true }),
  );
  const format = (degrees: number): string => `${degrees}°`;
  const around = parts.slider('around', 'Eye around', { value: 40, min: -90, max: 90, format });
  const above = isFull
    ? parts.slider('above', 'Eye above', { value: 10, min: 0, max: 90, format })
    : undefined;
  const facing = isFull
    ? parts.choice('facing', 'Face', { fixed: 'One way', screen: 'The screen', eye: 'The eye' })
    : parts.choice('facing', 'Face', { fixed: 'One way', eye: 'The eye' });
  const readouts = (isFull ? (['look', 'right', 'up'] as const) : []).map((name) => ({
    name,
    show: parts.readout(name, name),
  }));

  const eye = new Camera({ fov: Math.PI / 3 });
  const second = new Camera({ position: [-1, 7.5, 10.5], target: [0, 1.7, 0.7], fov: 0.56 });
  const views = [eye, second].map((camera, i) => {
    const stage = stages[i];
    stage.overlay.onDrag((x, y) => {
      around.value = 180 * (x / stage.overlay.width - 0.5);
      if (above) above.value = 90 * (1 - (1.4 * y) / stage.overlay.height);
    });
    const cards = {
      fixed: createCard(stage, 'fixed'),
      screen: createCard(stage, 'screen'),
      eye: createCard(stage, 'eye'),
    };
    return {
      stage,
      camera,
      cards,
      drawGrid: createGrid(stage.device.regl, camera, [0.2, 0.21, 0.25]),
    };
  });

  return {
    draw() {
      const [a, b] = [around.value, above?.value ?? 0].map((degrees) => (degrees * Math.PI) / 180);
      vec3.zero(eye.position);
      eye.lookAt([-Math.sin(a), 0, -Math.cos(a)]);
      eye.pitch(-b);
      vec3.scaleAndAdd(eye.position, MIDDLE, eye.look, -RADIUS);
      const axes = axesOf(facing.value, eye);

      for (const { stage, camera, cards, drawGrid } of views) {
        stage.clear(camera);
        drawGrid();
        for (const x of isFull ? [-1.6, 0, 1.6] : [0]) {
          cards[facing.value].teleport([x, MIDDLE[1], 0]);
          cards[facing.value].render(camera === eye ? eye : overTheShoulder(eye, second));
        }
      }

      const project = (point: vec3): number[] => stages[1].project(second, point);
      const arrows = readouts.flatMap(({ name, show }) => {
        show(
          `(${Array.from(axes[name], (part) => (Math.round(100 * part) / 100).toFixed(2)).join(', ')})`,
        );
        const end = vec3.scaleAndAdd(vec3.create(), MIDDLE, axes[name], 1.3);
        return arrow(project(MIDDLE), project(end), name, AXIS_COLORS[name]);
      });
      stages[1].overlay.draw(drawEye(eye, project), arrows);
    },
  };
}
