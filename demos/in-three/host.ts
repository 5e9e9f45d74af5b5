// A three.js program that owns its canvas. Only the last lines are for psystem.
import { createDevice } from 'psystem';
import * as THREE from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import type { Scene } from '../shell/demo.js';

export function host(canvas: HTMLCanvasElement): Scene {
  const renderer = new THREE.WebGLRenderer({ canvas, antialias: true });
  const camera = new THREE.PerspectiveCamera(45);
  camera.position.set(0, 3.2, 6);
  const controls = new OrbitControls(camera, canvas);
  controls.target.set(0, 1, 0);
  controls.listenToKeyEvents(window);

  const knot = new THREE.Mesh(
    new THREE.TorusKnotGeometry(0.7, 0.24, 128, 20),
    new THREE.MeshPhongMaterial({ color: 0x3f7fe0, shininess: 80 }),
  );
  knot.position.y = 1.3;
  const sun = new THREE.DirectionalLight(0xffffff, 2.5);
  sun.position.set(-2, 4, 3);
  const glow = new THREE.HemisphereLight(0x202838, 0xff7020, 2);
  const scene = new THREE.Scene().add(
    knot,
    sun,
    glow,
    new THREE.GridHelper(10, 10, 0x333344, 0x333344),
  );
  const size = new THREE.Vector2();

  function draw(time: number): void {
    const [width, height] = [canvas.clientWidth, canvas.clientHeight];
    renderer.getSize(size);
    if (size.x !== width || size.y !== height) renderer.setSize(width, height, false);
    camera.aspect = width / height;
    camera.updateProjectionMatrix();
    knot.rotation.y = time / 2;
    renderer.render(scene, camera);
  }

  return {
    device: createDevice(renderer.getContext()),
    // three.js changes these two arrays in place, so they are always up to date.
    camera: {
      view: camera.matrixWorldInverse.elements,
      projection: camera.projectionMatrix.elements,
    },
    steering: {
      help: 'drag: orbit · arrows: pan · wheel or pinch: zoom',
      update: () => controls.update(),
    },
    draw,
  };
}
