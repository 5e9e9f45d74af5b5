import { type Exercise, expect, hinted } from '../checks.js';
import type { SystemClass } from '../compile.js';

const source = (shader: string, step: string): string => `import { PSystem } from 'psystem';

// Like a vertex shader, it sees one particle, and returns that particle's next four floats.
function shader([x, y, vx, vy], dt) {
${shader}
}

// Transform feedback, acted out on the CPU.
function pass(from, to, dt) {
  if (from === to) throw new Error('A pass cannot read and write the same buffer');
  for (let i = 0; i < from.length; i += 4) to.set(shader(from.slice(i, i + 4), dt), i);
}

export default class PingPong extends PSystem {
  // Four floats for each particle. Between steps, read holds the newest.
  read = new Float32Array(4 * 400);
  write = new Float32Array(4 * 400);

  step(dt) {
${step}
  }

  // The rest fills the first buffer, and draws from whichever is read.
  constructor(options) {
    super({ ...options, size: 0.15 });
    for (let i = 0; i < 400; i++) {
      const [x, turn] = [i / 50 - 4, i / 20];
      this.read.set([x, 3 + Math.sin(turn), 0, 4 * Math.cos(turn)], 4 * i);
      this.addParticle({ color: [i / 400, 0.7, 1 - i / 400, 1] });
    }
  }

  resetParticle() {}

  update(dt) {
    this.step(dt);
    this.particles.forEach((dot, i) => {
      dot.position = [this.read[4 * i], this.read[4 * i + 1], 0];
    });
  }
}
`;

type Buffers = { read: Float32Array; write: Float32Array; update(dt: number): void };

const START = [1, 5, 2, 0];

/** A system whose first particle is at START. */
function started(System: SystemClass): Buffers {
  const system = new System({}) as unknown as Buffers;
  system.read.set(START);
  return system;
}

export const pingPong: Exercise = {
  id: 'ping-pong',
  tab: 'Ping-pong',
  title: 'Two buffers that swap',
  task:
    'Here is transform feedback with arrays for buffers, so that each float can be checked. Write ' +
    '`shader`: a spring gives the acceleration `−4 × (x, y − 3)`, and the step is semi-implicit ' +
    'Euler. Then write `step`: one `pass` from `this.read` to `this.write`, after which the two ' +
    'change roles. Copy nothing, and make no new buffer.',
  starter: source(
    '  // Your code goes here, in place of this line:\n  return [x, y, vx, vy];',
    '    // And here.',
  ),
  solution: source(
    `  // v += a dt, then p += v dt
  vx -= 4 * x * dt;
  vy -= 4 * (y - 3) * dt;
  return [x + vx * dt, y + vy * dt, vx, vy];`,
    `    pass(this.read, this.write, dt);
    [this.read, this.write] = [this.write, this.read];`,
  ),
  checks: {
    'A pass writes the next state to the other buffer': hinted(
      'Call `pass(this.read, this.write, dt)`. In `shader`, change the velocity first, and move by the new one.',
      (System) => {
        const system = started(System);
        const { write } = system;
        system.update(0.1);
        // v = (2, 0) - 4 (1, 2) 0.1, and p = (1, 5) + 0.1 v
        const what = 'what is written for (1, 5, 2, 0) by a step of 0.1 s';
        expect(what, write.slice(0, 4), [1.16, 4.92, 1.6, -0.8]);
      },
    ),
    'The buffers change roles': hinted(
      'Swap the two names, and leave the floats where they are: `[a, b] = [b, a]`.',
      (System) => {
        const system = started(System);
        const { read, write } = system;
        system.update(0.1);
        expect('“this.read is the buffer that was written”', system.read === write, true);
        expect('“this.write is the buffer that was read”', system.write === read, true);
        expect('the state in the buffer that was read', read.slice(0, 4), START);
      },
    ),
    'Each step goes on from the last': hinted(
      'Without a swap after the pass, every frame works out the first step again.',
      (System) => {
        const system = started(System);
        for (let i = 0; i < 2; i++) system.update(0.1);
        // v = (1.6, -0.8) - 4 (1.16, 1.92) 0.1, and p = (1.16, 4.92) + 0.1 v
        const what = '(1, 5, 2, 0), after two steps of 0.1 s,';
        expect(what, system.read.slice(0, 4), [1.2736, 4.7632, 1.136, -1.568]);
      },
    ),
  },
};
