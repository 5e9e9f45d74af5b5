import assert from 'node:assert/strict';
import { PlainSparks, Sparks, StudentSparks } from '../../demos/bench/contenders/sparks.js';
import { raceTable } from '../../demos/bench/race-table.js';
import { crossover, csvOf, largestAt60Hz, spreadOf, toCsv } from '../../demos/bench/results.js';
import { weighSnowPage } from '../../demos/bench/snow-page.js';
import { ratiosTable, timesTable, toMarkdown } from '../../demos/bench/workloads/tables.js';
import { play } from '../support/effect-tools.js';

const ms = (median) => ({ median, low: median, high: median });
const path = (name, times) =>
  times.map((time, i) => ({ group: 'paths', name, count: 10 ** (i + 3), frame: ms(time) }));

describe('The benchmark', () => {
  it('gives the quartiles of its samples', () => {
    assert.deepEqual(spreadOf([100, 2, 30, 1, 4]), { median: 4, low: 2, high: 30 });
    assert.deepEqual(spreadOf([0, 4]), { median: 2, low: 1, high: 3 });
  });

  it('finds the count from which the GPU stays ahead of both CPU back ends', () => {
    const cpu = [...path('js', [2, 4, 30, 300]), ...path('simd', [2, 3, 10, 100])];
    assert.equal(crossover([...cpu, ...path('gpu', [1, 3.5, 9, 20])]), 1e5);
    assert.equal(crossover([...cpu, ...path('gpu', [1, 1, 1, 1])]), 1e3);
    assert.equal(crossover([...cpu, ...path('gpu', [1, 1, 1, 101])]), undefined);
  });

  it('finds the largest count that holds 60 Hz', () => {
    assert.equal(largestAt60Hz(path('js', [1, 16.6, 16.7]), 'js'), 1e4);
    assert.equal(largestAt60Hz(path('js', [17]), 'js'), undefined);
  });

  it('sets each figure against the faster peer of its kind', () => {
    const row = (group, name, cpu, frame, onGpu = false) => {
      return { group, name, onGpu, count: 1e5, alive: 1e5, cpu: ms(cpu), frame: ms(frame) };
    };
    const ours = ['simd', 'js', 'PSystem', 'gpu'];
    const table = raceTable({
      rows: [
        ...ours.map((name) => row('paths', name, 1, 10)),
        row('peers', 'slow', 20, 50),
        row('peers', 'fast', 8, 70),
        row('peers', 'card', 0.1, 60, true),
      ],
    });
    assert.deepEqual(table[1], ['CPU cost, ns: simd', 'fast', '10', '80', '8']);
    assert.deepEqual(table.at(-2), ['Whole frame, ms: simd', 'slow', '10', '50', '5']);
    assert.deepEqual(table.at(-1), ['Whole frame, ms: gpu', 'card', '10', '60', '6']);
  });

  it("sets a workload's entry against the faster of the others, turn by turn", () => {
    const entry = (name, main) => ({ name, drawCalls: 1, samples: { main } });
    const outcome = {
      unit: 'µs an emitter',
      figures: ['main'],
      // The machine slows down threefold, which the ratios do not feel.
      entries: [entry('ours', [1, 2, 3]), entry('slow', [9, 18, 27]), entry('fast', [5, 10, 15])],
      comparisons: [
        { of: 'ours', against: ['slow', 'fast'], as: 'faster', target: 4 },
        { of: 'slow', against: ['ours'], as: 'the cost', target: 4 },
        { of: 'ours', against: ['absent'], as: 'faster' },
      ],
    };
    assert.deepEqual(timesTable(outcome)[1], ['ours', '2,000', '1']);
    assert.deepEqual(ratiosTable(outcome).slice(1), [
      ['ours', 'fast', 'Main thread', '5 times faster (5 to 5)', '4'],
      ['slow', 'ours', 'Main thread', '9 times the cost (9 to 9)', '4: missed'],
    ]);
    assert.equal(toMarkdown([['a'], ['long']]), '| a    |\n| ---- |\n| long |');
  });

  it('quotes text in CSV, and leaves a missing time empty', () => {
    const rows = [{ name: 'a, "b"', cpu: ms(1), main: ms(2), gpu: null, frame: ms(3) }];
    const [, line] = toCsv({ renderer: 'R', rows }).split('\n');
    assert.equal(line, '"a, ""b""",1,1,1,2,2,2,,,,3,3,3,"R"');
  });

  it('keeps a spreadsheet from running a name as a formula', () => {
    assert.equal(csvOf([['=1+1', ' @a', 'a-b', -1]]), `"'=1+1","' @a","a-b",-1\n`);
  });

  for (const Class of [Sparks, StudentSparks, PlainSparks]) {
    it(`runs the race's effect as ${Class.name}`, () => {
      const { particles } = play(new Class(600), 4.5);
      assert.ok(Math.abs(particles.countAlive() - 600) <= 1);
      particles.forEach(({ velocity: [x, y, z], age, color, isAlive }) => {
        if (!isAlive) return;
        const up = y + 9.8 * age;
        const speed = Math.hypot(x, up, z);
        assert.ok(speed > 5.999 && speed < 9.001 && Math.acos(up / speed) < 0.401);
        assert.ok(Math.abs(color[3] - (1 - age / 2)) < 1e-3);
      });
    });
  }
});

describe('A page that uses only Snow', () => {
  it('weighs at most 60 kB, and holds nothing of the effects or the decoders', async () => {
    const { bytes, files } = await weighSnowPage();
    assert.ok(files.some((file) => file.endsWith('systems/snow.ts')));
    const extras = files.filter((file) =>
      /lib\/(kernel|effects|images)\/|valibot|jsonc/.test(file),
    );
    assert.deepEqual(extras, []);
    assert.ok(bytes <= 60000, `${bytes} bytes`);
  });
});
