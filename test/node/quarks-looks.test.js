// What a three.quarks file says of its looks, against what three.js and three.quarks work out.
import assert from 'node:assert/strict';
import { quat, vec3 } from 'gl-matrix';
import * as THREE from 'three';
import * as Q from 'three.quarks';
import { importEffect } from '../../lib/import/index.js';
import {
  bezier,
  burst,
  constant,
  emitter,
  gradient,
  interval,
  material,
  picture,
  save,
  v,
  whole,
} from '../support/quarks.js';

const redsOf = ({ data }) => [0, 4, 8, 12].map((at) => data[at]);

const drawOf = async (options) => (await whole(save(emitter(options)))).draw;

function near(actual, expected, tolerance = 1e-4) {
  const [a, b] = [[actual].flat(), [expected].flat()];
  assert.ok(
    a.length === b.length && a.every((x, i) => Math.abs(x - b[i]) <= tolerance),
    `${a} is not ${b}`,
  );
}

function curveAt(keys, t, read = (value) => [value].flat()) {
  const next = keys.findIndex(([time]) => time > t);
  const [[t0, a], [t1, b]] = [keys[next - 1], keys[next]];
  return read(a).map((x, i) => x + ((read(b)[i] - x) * (t - t0)) / (t1 - t0));
}
const TIMES = Array.from({ length: 40 }, (_, i) => (i + 0.5) / 40);

describe('the look of a three.quarks file', () => {
  it('follows a Bézier curve of several pieces, times the start size and the scale', async () => {
    const curve = new Q.PiecewiseBezier([
      [new Q.Bezier(0, 2, 0, 1), 0],
      [new Q.Bezier(0.5, 1, 1, 0), 0.4],
    ]);
    const object = emitter({ startSize: interval(3, 1), behaviors: [new Q.SizeOverLife(curve)] });
    object.scale.set(2, 1, 1);
    object.system.startSpeed = constant(0);
    const { size, height } = (await whole(save(object))).draw;
    near([size.min, size.max, height], [2, 6, 0.5]);
    for (const t of TIMES) near(curveAt(size.overLife, t), curve.genValue([], t), 0.015);
  });

  it('lies between two gradients, and the last colour behaviour wins', async () => {
    const both = [gradient([1, 0, 0], [0, 1, 0]), gradient([0, 0, 4], [1, 1, 1])];
    const behaviors = [both[0], new Q.RandomColorBetweenGradient(...both)].map(
      (one) => new Q.ColorOverLife(one),
    );
    const { color, brightness } = await drawOf({ behaviors });
    assert.ok(color.together);
    for (const t of TIMES) {
      ['min', 'max'].forEach((end, i) => {
        const ours = curveAt(color.overLife, t, (span) => span[end] ?? span);
        const shown = ours.map((x, channel) => (channel < 3 ? x * brightness : x));
        near(shown, both[i].genColor([], new Q.Vector4(), t).toArray(), 0.04);
      });
    }
  });

  it('has the blending, the picture and the frames of its material', async () => {
    const draw = await drawOf({
      material: material({ blending: THREE.AdditiveBlending, map: picture() }),
      ...{
        uTileCount: 2,
        blendTiles: true,
        behaviors: [new Q.FrameOverLife(bezier(0, 1 / 3, 2 / 3, 1))],
      },
    });
    assert.equal(draw.blend, 'additive');
    assert.deepEqual(redsOf(draw.texture), [3, 4, 1, 2]);
    assert.deepEqual(draw.frames, {
      columns: 2,
      rows: 1,
      offset: {
        overLife: [
          [0, 0],
          [1, 1],
        ],
      },
      hold: true,
      blend: true,
    });
    const opaque = await drawOf({ material: material({ transparent: false }) });
    assert.deepEqual([opaque.blend, opaque.depthWrite, opaque.texture], ['none', true, 'square']);
  });

  it('takes red for alpha, or no alpha, where its shader or its blend does', async () => {
    const startColor = new Q.ConstantColor(new Q.Vector4(0.5, 1, 1, 0.25));
    const map = picture();
    map.image.data.fill(100, 11, 12);
    const byRed = save(emitter({ startColor, material: material({ map }) }));
    byRed.materials[0].defines = { USE_COLOR_AS_ALPHA: '' };
    const { color, texture } = (await whole(byRed)).draw;
    assert.deepEqual([color[3], ...texture.data.slice(0, 4)], [0.5, 3, 0, 0, 3]);

    const added = material({ map, blending: THREE.AdditiveBlending, premultipliedAlpha: true });
    const full = await drawOf({ startColor, material: added });
    assert.deepEqual([full.blend, full.color[3], full.texture.data[3]], ['additive', 1, 255]);
  });

  it('has a picture as dark as its upload and its colour space make it', async () => {
    const linear = new THREE.Color().setRGB(200 / 255, 0, 0, THREE.SRGBColorSpace).r;
    for (const [keys, red] of [
      [{ premultiplyAlpha: true }, (200 * 200) / 255],
      [{ colorSpace: THREE.SRGBColorSpace }, 255 * linear],
    ]) {
      const map = Object.assign(picture(), keys);
      map.image.data.fill(200);
      near((await drawOf({ material: material({ map }) })).texture.data[0], red, 0.5);
    }
  });

  it('has the opacity of a lit material, and names the keys that it leaves out', async () => {
    const map = picture();
    map.repeat.set(2, 1);
    const lit = new THREE.MeshStandardMaterial({ opacity: 0.5, emissive: 'red', map });
    const file = save(emitter({ renderMode: Q.RenderMode.Mesh, material: lit }));
    const { description, notes } = await importEffect(file);
    assert.equal(description.draw.color[3], 0.5);
    assert.match(notes.join(), /emissive.*offset, repeat.*one fixed light/);
  });

  it('has the triangles of each built-in geometry, facing the same way', async () => {
    /** The area, the signed volume, and the mean of u x + v y + u v z over the surface. */
    function measure(positions, indices, uv) {
      const sums = [0, 0, 0];
      for (let i = 0; i < indices.length; i += 3) {
        const corners = Array.from(indices.slice(i, i + 3));
        const [a, b, c] = corners.map((n) => Array.from(positions.slice(3 * n, 3 * n + 3)));
        const normal = vec3.cross([], vec3.sub([], b, a), vec3.sub([], c, a));
        sums[0] += vec3.length(normal) / 2;
        sums[1] += vec3.dot(vec3.add([], a, [1, 2, 3]), normal) / 6;
        [a, b, c].forEach((p, k) => {
          const [s, t] = uv(corners[k]);
          sums[2] += (vec3.dot(p, [s, t, s * t]) * vec3.length(normal)) / 6;
        });
      }
      return sums.map((sum, i) => (i === 2 ? sum / sums[0] : sum));
    }
    const interleaved = new THREE.BufferGeometry().setIndex([0, 1, 2]);
    const buffer = new THREE.InterleavedBuffer(
      Float32Array.of(0, 0, 0, 0, 0, 2, 0, 0, 1, 0, 0, 3, 1, 0, 1),
      5,
    );
    interleaved.setAttribute('position', new THREE.InterleavedBufferAttribute(buffer, 3, 0));
    interleaved.setAttribute('uv', new THREE.InterleavedBufferAttribute(buffer, 2, 3));
    for (const shape of [
      new THREE.PlaneGeometry(2, 3),
      new THREE.BoxGeometry(1, 2, 3),
      new THREE.SphereGeometry(2, 24, 12, 0.3, 4, 0.2, 2),
      new THREE.CylinderGeometry(1, 2, 3, 24),
      new THREE.ConeGeometry(1, 2, 24, 1, true),
      new THREE.CircleGeometry(2, 9),
      new THREE.RingGeometry(1, 2, 9),
      new THREE.TorusGeometry(2, 0.5, 12, 24),
      new THREE.BufferGeometry().copy(
        new THREE.IcosahedronGeometry().setIndex([0, 1, 2, 9, 10, 11]),
      ),
      interleaved,
    ]) {
      const { geometry } = await drawOf({
        renderMode: Q.RenderMode.Mesh,
        instancingGeometry: shape,
      });
      const { position, uv } = shape.attributes;
      const positions = Array.from({ length: 3 * position.count }, (_, i) =>
        position.getComponent(Math.floor(i / 3), i % 3),
      );
      const ours = measure(geometry.positions, geometry.indices, (n) => [
        geometry.uvs[2 * n],
        1 - geometry.uvs[2 * n + 1],
      ]);
      near(
        ours,
        measure(positions, shape.index.array, (n) => [uv.getX(n), uv.getY(n)]),
        0.03,
      );
    }
  });

  it('turns a mesh by its object, its Euler angles and its spin', async () => {
    for (const order of ['XYZ', 'ZYX', 'YXZ']) {
      const object = emitter({
        ...{ renderMode: Q.RenderMode.Mesh, emissionBursts: [burst(1)] },
        startRotation: new Q.EulerGenerator(constant(0.3), constant(1), constant(-2), order),
        behaviors: [
          new Q.Rotation3DOverLife(new Q.AxisAngleGenerator(v(0.6, 0, 0.8), constant(5))),
        ],
      });
      object.rotation.set(1, 2, 3);
      const { draw } = await whole(save(object));
      const ours = [draw, ...draw.turns].reduce(
        (p, { axis, rotation = 0, spin = 0 }) =>
          vec3.transformQuat(p, p, quat.setAxisAngle([], axis, rotation + 0.1 * spin)),
        [1, 2, 3],
      );
      new THREE.Scene().add(object);
      object.system.update(0.1);
      near(ours, v(1, 2, 3).applyQuaternion(object.system.particles[0].rotation).toArray());
    }
  });

  it('makes a trail a ribbon as long, whose joints keep the size that the particle had', async () => {
    const { draw, children } = await whole(
      save(
        emitter({
          renderMode: Q.RenderMode.Trail,
          rendererEmitterSettings: { startLength: constant(15) },
          material: material({ map: picture() }),
          behaviors: [new Q.SizeOverLife(bezier(4, 3, 2, 1))],
        }),
      ),
    );
    const [{ effect, pick }] = children;
    assert.deepEqual([draw.type, effect.draw.type, effect.life], ['none', 'ribbon', 0.25]);
    assert.deepEqual(
      [effect.draw.width, pick.size],
      [
        { min: 1, max: 4 },
        [
          [0, 1],
          [1, 0],
        ],
      ],
    );
    assert.deepEqual(redsOf(effect.draw.texture), [4, 3, 2, 1]);
  });

  it('ends a trail when three.quarks does, though it never grew to its length', async () => {
    const object = emitter({
      renderMode: Q.RenderMode.Trail,
      rendererEmitterSettings: { startLength: interval(60, 200) },
      ...{ startLife: constant(0.5), emissionBursts: [burst(1)] },
    });
    const { life, children } = await whole(save(object));
    new THREE.Scene().add(object);
    let frames = 0;
    do object.system.update(1 / 60);
    while (++frames < 600 && object.system.particleNum > 0);
    near(life + children[0].effect.life, frames / 60, 2 / 60);
  });

  it('gives each trail its own colour, which then changes over life', async () => {
    const [red, blue] = [
      [1, 0, 0, 1],
      [0, 0, 1, 1],
    ];
    const fade = gradient([1, 1, 1], [0, 1, 0]);
    const { draw, children } = await whole(
      save(
        emitter({
          renderMode: Q.RenderMode.Trail,
          rendererEmitterSettings: { startLength: constant(15) },
          startColor: new Q.ColorRange(new Q.Vector4(...red), new Q.Vector4(...blue)),
          behaviors: [new Q.ColorOverLife(fade)],
        }),
      ),
    );
    assert.deepEqual([draw.size, draw.color.min, draw.color.max], [0, red, blue]);
    assert.deepEqual(children[0].inherit, { color: true });
    children[0].effect.draw.color.oneOf.forEach((color, i, { length }) =>
      near(color, [1, 1, 1, fade.genColor([], new Q.Vector4(), i / (length - 1)).w]),
    );
  });

  it('draws its layers in their render order', async () => {
    const { life, layers } = await whole(
      save(...[3, 1, 2].map((n) => emitter({ renderOrder: n, startLife: constant(n) }))),
    );
    assert.deepEqual([life, ...layers.map((layer) => layer.life)], [1, 2, 3]);
  });
});
