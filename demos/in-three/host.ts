// A plain three.js program: a knot in the fog, under a composer with bloom.
import { createDevice } from 'psystem';
import * as THREE from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { EffectComposer } from 'three/addons/postprocessing/EffectComposer.js';
import { OutputPass } from 'three/addons/postprocessing/OutputPass.js';
import { RenderPass } from 'three/addons/postprocessing/RenderPass.js';
import { UnrealBloomPass } from 'three/addons/postprocessing/UnrealBloomPass.js';
import type { Scene } from '../shell/demo.js';

const NIGHT = 0x0b1020;

export const scene = new THREE.Scene();
let composer: EffectComposer;
let renderer: THREE.WebGLRenderer;

/** Renders the scene, and gives the draw calls of all its passes. */
export function renderScene(): number {
  renderer.info.reset();
  composer.render();
  return renderer.info.render.calls;
}

export function host(canvas: HTMLCanvasElement): Scene {
  renderer = new THREE.WebGLRenderer({ canvas });
  renderer.toneMapping = THREE.ACESFilmicToneMapping;
  renderer.info.autoReset = false;
  const camera = new THREE.PerspectiveCamera(45);
  camera.position.set(0, 2.8, 6.2);
  const controls = new OrbitControls(camera, canvas);
  controls.target.set(0, 1, 0);
  controls.listenToKeyEvents(window);

  const knot = new THREE.Mesh(
    new THREE.TorusKnotGeometry(0.7, 0.24, 128, 20),
    new THREE.MeshPhongMaterial({ color: 0x3f7fe0, shininess: 80 }),
  );
  knot.position.y = 1.4;
  const moon = new THREE.DirectionalLight(0xffffff, 2);
  moon.position.set(-2, 4, 3);
  const glow = new THREE.HemisphereLight(0x404868, 0xff7020, 2);
  const ground = new THREE.Mesh(
    new THREE.CircleGeometry(30).rotateX(-Math.PI / 2),
    new THREE.MeshLambertMaterial({ color: 0x384058 }),
  );
  scene.add(knot, moon, glow, ground);
  scene.background = new THREE.Color(NIGHT);
  scene.fog = new THREE.Fog(NIGHT, 6, 18);

  const size = new THREE.Vector2();
  composer = new EffectComposer(renderer);
  composer.addPass(new RenderPass(scene, camera));
  composer.addPass(new UnrealBloomPass(size, 0.08, 0, 1.5));
  composer.addPass(new OutputPass());

  function prepare(time: number): void {
    const [width, height] = [canvas.clientWidth, canvas.clientHeight];
    renderer.getSize(size);
    if (size.x !== width || size.y !== height) {
      renderer.setSize(width, height, false);
      composer.setSize(width, height);
    }
    camera.aspect = width / height;
    camera.updateProjectionMatrix();
    knot.rotation.y = time / 2;
  }

  // The demos' shell takes its frame loop from a device. `Particles` need neither that nor a view.
  return {
    device: createDevice(renderer.getContext()),
    camera: {
      view: camera.matrixWorldInverse.elements,
      projection: camera.projectionMatrix.elements,
    },
    steering: {
      help: 'drag: orbit · arrows: pan · wheel or pinch: zoom',
      update: () => controls.update(),
    },
    draw: prepare,
  };
}
