// A child's look that is picked by the time of its birth, and a mesh that shows one side or faces ahead.
import { BLACK, BLUE, box, equals, GREEN, onBackends, RED } from './support/expect.js';

describe("A child's pick", () => {
  it("takes its size and colour from the parent's share of life", () =>
    onBackends(
      ({ show }, oneOf) => {
        const pick = {
          size: [
            [0, 1],
            [1, 0],
          ],
          color: [
            [0, 0],
            [1, 1],
          ],
        };
        const draw = {
          type: 'billboard',
          texture: 'square',
          size: { min: 0, max: 24 },
          color: { oneOf },
        };
        // Three are born, at 1/6, 3/6 and 5/6 of its life, 32 px apart.
        const parent = {
          position: { type: 'point', value: [-48, 0, 0] },
          velocity: { type: 'point', value: [96, 0, 0] },
          draw: { type: 'none' },
          children: [{ on: 'trail', count: 3, pick, effect: { life: 9, draw } }],
        };
        const picture = show(parent, { age: 1 });
        return [32, 64, 96].map((x) => [picture.at(x, 64), picture.lit(x - 16, 48, 32).width]);
      },
      equals([
        [RED, 20],
        [GREEN, 12],
        [BLUE, 4],
      ]),
      { argument: [RED, GREEN, BLUE].map((color) => color.map((x) => x / 255)) },
    ));
});

describe("A mesh's side", () => {
  it('is the front where its corners go anticlockwise', () =>
    onBackends(
      ({ show }) => {
        const geometry = { positions: [-9, -9, 0, 9, -9, 0, 0, 9, 0] };
        const draw = { type: 'mesh', geometry, unlit: true, color: [1, 0, 0, 1] };
        return ['front', 'back'].flatMap((side) =>
          [0, Math.PI].map((rotation) => show({ draw: { ...draw, side, rotation } }).at()),
        );
      },
      equals([RED, BLACK, BLACK, RED]),
    ));
});

describe("A mesh that is aligned 'ahead'", () => {
  it('points its z along its velocity, and keeps its y up', () =>
    onBackends(
      ({ show }) => {
        // A flag from the origin, 32 along z and 8 along y.
        const positions = [0, 0, 0, 0, 0, 32, 0, 8, 32, 0, 8, 0];
        const geometry = { positions, indices: [0, 1, 2, 0, 2, 3] };
        const draw = { type: 'mesh', geometry, unlit: true, align: 'ahead' };
        return show({ velocity: { type: 'point', value: [-16, 0, 0] }, draw }).lit();
      },
      equals(box(32, 8, 24, 56)),
    ));
});
