// The rule of psystem/three: a particle looks as a Sprite of the same size and sRGB colour does.
import assert from 'node:assert/strict';
import { inThree, inThreeAt } from './support/with-three.js';

/** Each renders a Sprite, and then every kind of particle in its place. */
const SCENES = {
  'on the canvas': ({ rig, compare }) => compare(rig()),
  'with a picture': ({ rig, compare }) => {
    const bytes = [200, 40, 90, 160, 30, 220, 60, 160, 70, 70, 250, 160, 128, 128, 128, 160];
    const texture = { width: 2, height: 2, data: Uint8Array.from(bytes) };
    return compare(rig(), { texture, color: [1, 1, 1, 1] });
  },
  'added to a transparent canvas': ({ rig, compare }) => {
    const it = rig({ alpha: true });
    it.wall(-1);
    return compare(it, { blend: 'additive' });
  },
  'with tone mapping and fog': ({ rig, compare, THREE }) => {
    const it = rig();
    Object.assign(it.renderer, {
      toneMapping: THREE.ACESFilmicToneMapping,
      toneMappingExposure: 1.6,
    });
    it.scene.fog = new THREE.Fog(0x3060a0, 1, 8);
    return compare(it);
  },
  'with linear output and exponential fog': ({ rig, compare, THREE }) => {
    const it = rig();
    it.renderer.outputColorSpace = THREE.LinearSRGBColorSpace;
    it.scene.fog = new THREE.FogExp2(0x3060a0, 0.2);
    return compare(it, { blend: 'additive' });
  },
  'through a composer with bloom': ({ rig, compare, THREE, UnrealBloomPass }) => {
    const it = rig();
    it.renderer.toneMapping = THREE.AgXToneMapping;
    it.wall(1);
    it.compose(new UnrealBloomPass(new THREE.Vector2(64, 64), 1, 0.4, 0.2));
    return compare(it);
  },
  'with a half-float output buffer': ({ rig, compare, THREE }) => {
    const it = rig({ outputBufferType: THREE.HalfFloatType });
    it.renderer.toneMapping = THREE.ReinhardToneMapping;
    it.wall(1);
    return compare(it);
  },
  'in a multisampled target of another size': ({ rig, compare, THREE }) => {
    const it = rig({ antialias: true });
    const target = new THREE.WebGLRenderTarget(32, 32, { samples: 4 });
    it.wall(1).rotation.z = 0.3;
    it.shoot = () => {
      const bytes = new Uint8Array(4 * 32 * 32);
      it.renderer.setRenderTarget(target);
      it.render();
      it.renderer.readRenderTargetPixels(target, 0, 0, 32, 32, bytes);
      return bytes;
    };
    return compare(it);
  },
  'with logarithmic depth': ({ rig, compare }) => {
    const it = rig({ logarithmicDepthBuffer: true });
    it.wall(0.1);
    it.wall(-0.1, 1);
    return compare(it);
  },
  'with reversed depth': ({ rig, compare }) => {
    const canReverse = rig().gl.getExtension('EXT_clip_control');
    const it = rig({ reversedDepthBuffer: !!canReverse });
    it.wall(0.1);
    it.wall(-0.1, 1);
    return compare(it);
  },
  'through an array of cameras, of which one looks away': ({ rig, compare, THREE }) => {
    const it = rig();
    const eyes = [0, 1, 2].map((i) => {
      const eye = it.camera.clone();
      eye.position.x = [40, -1, 1][i];
      eye.viewport = new THREE.Vector4(32 * (i % 2), 32 * (i >> 1), 32, 32);
      eye.updateMatrixWorld();
      return eye;
    });
    it.camera = new THREE.ArrayCamera(eyes);
    it.camera.position.z = 4;
    return compare(it);
  },
  'through an orthographic camera, at a pixel ratio of 2': ({ rig, compare, THREE }) => {
    const it = rig();
    it.renderer.setDrawingBufferSize(32, 32, 2);
    it.camera = new THREE.OrthographicCamera(-8, 8, 8, -8, -10, 10);
    return compare(it);
  },
  'with a clipping plane': ({ rig, compare, THREE }) => {
    const it = rig();
    it.renderer.clippingPlanes = [new THREE.Plane(new THREE.Vector3(0, 0, 1), 1)];
    const cut = compare(it, { space: 'local' }, (object) => (object.position.z = -2));
    return { ...compare(it), cut };
  },
  'among transparent objects': ({ rig, compare }) => {
    const it = rig();
    const glass = { transparent: true, opacity: 0.5, depthWrite: false };
    it.wall(1, -1, glass);
    it.wall(-1, 1, glass);
    return compare(it);
  },
  'by renderOrder': ({ rig, compare }) => {
    const it = rig();
    it.wall(1, -1, { transparent: true, opacity: 0.5, depthWrite: false });
    return compare(it, {}, (object) => (object.renderOrder = 1));
  },
  'on a layer': ({ rig, compare }) => {
    const it = rig();
    const cut = compare(it, {}, (object) => object.layers.set(3));
    it.camera.layers.set(3);
    return { ...compare(it, {}, (object) => object.layers.set(3)), cut };
  },
  'unless it is not visible': ({ rig, compare }) => {
    const it = rig();
    return { ...compare(it), cut: compare(it, {}, (object) => (object.visible = false)) };
  },
};

/** `cut` is the same scene, arranged so that no Sprite is seen. */
function assertAlike({ shows, gaps, cut }) {
  assert.ok(shows > 30, `the Sprite changes the picture by ${shows}`);
  assert.ok(Math.max(...Object.values(gaps)) <= 2, JSON.stringify(gaps));
  if (cut) assert.equal(Math.max(cut.shows, ...Object.values(cut.gaps)), 0);
}

describe('In three.js, a particle looks as a Sprite does', () => {
  for (const [name, scene] of Object.entries(SCENES)) {
    it(name, async () => assertAlike(await inThree(scene)));
  }

  it('as a quad, where the camera is wider than its viewport', async () => {
    const { shows, gaps } = await inThree(({ rig, compare }) => {
      const it = rig();
      it.camera.aspect = 2;
      it.camera.updateProjectionMatrix();
      return compare(it);
    });
    assertAlike({ shows, gaps: [gaps.simd, gaps.gpu, gaps['PSystem quads']] });
  });

  it('after a lost context', async () => {
    const gaps = await inThree(async ({ rig, squares, differ }) => {
      const it = rig();
      const { sprite, particles } = squares();
      const all = [sprite, ...Object.values(particles)];
      const shootEach = () =>
        all.map((one) => {
          for (const other of all) other.visible = other === one;
          return it.shoot();
        });
      it.scene.add(...all);
      const [expected] = shootEach();
      await it.loseAndRestore(() => {
        for (const one of all) one.update?.(0.1);
        it.render();
      });
      return shootEach().map((bytes) => differ(bytes, expected));
    });
    assert.ok(Math.max(...gaps) <= 2, `${gaps}`);
  });

  for (const name of ['with a picture', 'with tone mapping and fog', 'with logarithmic depth']) {
    it(`${name}, in the oldest version`, async () => {
      assertAlike(await inThreeAt({ three: 'three-oldest' }, SCENES[name]));
    });
  }
});
