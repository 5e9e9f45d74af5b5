// The script of the page for tests of psystem/three. In a rig of 64 × 64 pixels, at z = 0, a unit
// is 8 pixels and the origin is in the middle.
import * as THREE from 'three';
import { EffectComposer } from 'three/addons/postprocessing/EffectComposer.js';
import { OutputPass } from 'three/addons/postprocessing/OutputPass.js';
import { RenderPass } from 'three/addons/postprocessing/RenderPass.js';
import { UnrealBloomPass } from 'three/addons/postprocessing/UnrealBloomPass.js';
import * as psystem from '../../../lib/index.js';
import { Particles } from '../../../lib/three/index.js';
import { record } from './record.js';

const SIDE = 64;
const contexts = [];
const glErrors = () =>
  contexts.filter((gl) => !gl.isContextLost()).flatMap((gl) => gl.getError() || []);

function rig({ instancing, isUnsized, ...options } = {}) {
  if (isUnsized)
    options.canvas = Object.assign(document.createElement('canvas'), { width: SIDE, height: SIDE });
  const renderer = new THREE.WebGLRenderer(options);
  const gl = renderer.getContext();
  contexts.push(gl);
  // Under another name, SwiftShader is given the route that real GPUs take.
  if (instancing) {
    const real = gl.getParameter.bind(gl);
    gl.getParameter = (name) => (name === gl.RENDERER ? 'A GPU' : real(name));
  }
  if (!isUnsized) renderer.setSize(SIDE, SIDE);
  const scene = new THREE.Scene();
  const camera = new THREE.PerspectiveCamera(90, 1, 0.5, 50);
  camera.position.z = 4;
  const it = {
    ...{ renderer, gl, scene, camera },
    render: () => renderer.render(scene, it.camera),
    shoot: () => (it.render(), it.read()),
    /** The canvas's bytes. */
    read() {
      const bytes = new Uint8Array(4 * SIDE * SIDE);
      gl.readPixels(0, 0, SIDE, SIDE, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
      return bytes;
    },
    /** Renders, and gives how many pixels are lit and their middle, in units. */
    lit() {
      const bytes = it.shoot();
      let [count, x, y] = [0, 0, 0];
      for (let i = 0; i < SIDE * SIDE; i++) {
        if (bytes[4 * i] + bytes[4 * i + 1] + bytes[4 * i + 2] === 0) continue;
        [count, x, y] = [count + 1, x + (i % SIDE), y + Math.floor(i / SIDE)];
      }
      const inUnits = (sum) => Math.round((sum / count - 31.5) * 1.25) / 10 + 0;
      return count ? [count, inUnits(x), inUnits(y)] : [0];
    },
    /** Renders through a composer, with these passes before its output. */
    compose(...passes) {
      const composer = new EffectComposer(renderer);
      for (const pass of [new RenderPass(scene, camera), ...passes, new OutputPass()]) {
        composer.addPass(pass);
      }
      it.render = () => composer.render();
    },
    /** A blue wall over the left half, or the right. */
    wall(z, side = -1, options = {}) {
      const material = new THREE.MeshBasicMaterial({ color: 0x2040c0, ...options });
      const wall = new THREE.Mesh(new THREE.PlaneGeometry(8, 16), material);
      wall.position.set(4 * side, 0, z);
      scene.add(wall);
      return wall;
    },
    async loseAndRestore(meanwhile) {
      const event = (name) =>
        new Promise((go) => gl.canvas.addEventListener(name, () => setTimeout(go)));
      renderer.forceContextLoss();
      meanwhile?.();
      await event('webglcontextlost');
      meanwhile?.();
      renderer.forceContextRestore();
      await event('webglcontextrestored');
    },
  };
  return it;
}

/** The greatest difference between two pictures, in any byte. */
const differ = (a, b) => a.reduce((most, byte, at) => Math.max(most, Math.abs(byte - b[at])), 0);

/** One white square that stands still, a unit wide. */
const dot = (draw, more) => ({
  ...{ emit: { bursts: [{ count: 1 }] }, life: 100, ...more },
  draw: { type: 'billboard', texture: 'square', size: 1, ...draw },
});

class One extends psystem.PSystem {
  constructor({ color = [1, 1, 1, 1], blend = 'alpha', ...options }) {
    super(options);
    Object.assign(this, { color, blend });
    this.addParticle();
  }
  resetParticle(particle) {
    particle.color = this.color;
  }
  update() {}
  preRender(state) {
    super.preRender(state);
    Object.assign(state, { blend: this.blend, zWriteEnable: false });
  }
}

const WHITE = { width: 1, height: 1, data: Uint8Array.of(255, 255, 255, 255) };

/** A square 4 units wide, as a Sprite and as a particle of every kind. */
function squares({
  color = [1, 128 / 255, 26 / 255, 0.8],
  blend = 'alpha',
  space = 'world',
  texture = WHITE,
} = {}) {
  const map = new THREE.DataTexture(texture.data, texture.width, texture.height);
  Object.assign(map, { colorSpace: THREE.SRGBColorSpace, magFilter: THREE.LinearFilter });
  Object.assign(map, { flipY: true, needsUpdate: true });
  const sprite = new THREE.Sprite(
    new THREE.SpriteMaterial({
      ...{ map, opacity: color[3], depthWrite: false },
      color: new THREE.Color().setRGB(...color.slice(0, 3), THREE.SRGBColorSpace),
      blending: blend === 'additive' ? THREE.AdditiveBlending : THREE.NormalBlending,
    }),
  );
  sprite.scale.setScalar(4);
  const look = { size: 4, color, blend, texture };
  const effect = (backend, draw) =>
    new Particles(new psystem.Effect(dot({ ...look, ...draw }, { space }), { backend }));
  const system = (sprites) =>
    new Particles(new One({ size: 4, color, blend, sprites }), { texture });
  const particles = {
    simd: effect('simd', { facing: 'screen' }),
    gpu: effect('gpu', { facing: 'screen' }),
    'gpu points': effect('gpu', { type: 'point' }),
    'PSystem points': system('points'),
    'PSystem quads': system('quads'),
  };
  for (const one of Object.values(particles)) one.update(0.1);
  return { sprite, particles };
}

/** How far each kind of particle is from the Sprite, and how far the Sprite is from nothing. */
function compare(it, options, arrange) {
  const { sprite, particles } = squares(options);
  const shoot = (object) => {
    arrange?.(object);
    it.scene.add(object);
    object.update?.(0.1);
    const bytes = it.shoot();
    object.removeFromParent();
    return bytes;
  };
  // With reversed depth, three.js turns a camera round only in the middle of its first frame.
  it.render();
  const [nothing, expected] = [it.shoot(), shoot(sprite)];
  const gaps = Object.entries(particles).map(([name, one]) => [name, differ(shoot(one), expected)]);
  return { shows: differ(nothing, expected), gaps: Object.fromEntries(gaps) };
}

globalThis.kit = { ...psystem, THREE, Particles, UnrealBloomPass, One };
Object.assign(globalThis.kit, { glErrors, rig, differ, dot, squares, compare, record });
