import assert from 'node:assert/strict';
import { vec3 } from 'gl-matrix';
import { BoundingBox, Camera } from '../../lib/index.js';
import { Boids, Leaves, PulledMasses, Rocket, Rope, SwayingSnow } from '../support/assignments.js';
import { assertNear, play } from '../support/effect-tools.js';

describe('A usual assignment', () => {
  it('sways each flake by its own phase', () => {
    const snow = new SwayingSnow(new BoundingBox([-100, -100, -100], [100, 100, 100]), 20);
    snow.particles.forEach((flake) => (flake.position[0] = 0));
    const flakes = [...play(snow, 2).particles];
    assert.equal(new Set(flakes.map(({ phase }) => phase)).size, 20);
    // x = the integral of cos(t + phase)
    const expected = flakes.map(({ phase }) => Math.sin(2 + phase) - Math.sin(phase));
    assertNear(
      flakes.map(({ position }) => position[0]),
      expected,
      0.02,
    );
  });

  it('pulls masses toward the pointer, the light ones sooner', () => {
    const masses = new PulledMasses();
    for (const mass of [1, 4]) masses.addParticle({ mass });
    masses.pointAt(new Camera({ position: [0, 0, 2], fov: Math.PI / 2 }).ray(0.5, 0));
    // x = 1 - cos(t √(4 / mass))
    const [light, heavy] = play(masses, 1, 200).particles;
    assertNear([light.position[0], heavy.position[0]], [1 - Math.cos(2), 1 - Math.cos(1)], 0.01);
  });

  it('bursts a rocket at the top', () => {
    const rocket = new Rocket();
    while (rocket.particles.length === 1) rocket.update(1 / 60);
    assert.equal(rocket.particles.length, 100);
    // h = v² / 2 g
    for (const { position } of rocket.particles) assertNear([...position], [0, 20, 0], 0.01);
    assert.ok(play(rocket, 1.1).isEmpty());
  });

  it('lets a rope come to rest, each spring stretched by the weight below it', () => {
    const knots = [...play(new Rope(4), 10).particles].flatMap(({ position }) => [...position]);
    assertNear(knots, [0, 0, 0, 0, -1.15, 0, 0, -2.25, 0, 0, -3.3, 0], 0.01);
  });

  it('turns leaves', () => {
    const leaves = [...play(new Leaves(), 3).particles].filter(({ isAlive }) => isAlive);
    assert.ok(leaves.length >= 20 && leaves[0].rotation !== 0);
    for (const { rotation, spin, position } of leaves)
      assertNear([rotation], [-position[1] * spin], 1e-4);
  });

  it('brings boids to one velocity, which keeps their momentum', () => {
    const boids = new Boids(20);
    const mean = vec3.create();
    for (const { velocity } of boids.particles) vec3.scaleAndAdd(mean, mean, velocity, 1 / 20);
    for (const { velocity } of play(boids, 5).particles) assertNear([...velocity], [...mean], 0.1);
  });
});
