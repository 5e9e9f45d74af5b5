// Whom one bird must measure to find its neighbours, and what that comes to for a whole flock.
import { vec3 } from 'gl-matrix';
import { createRandom } from 'psystem';
import type { Show } from '../frame/figure.js';
import { Flat } from '../frame/flat.js';
import { dot, GLOW, ring } from '../frame/marks.js';
import type { Parts } from '../frame/parts.js';
import { INK, line, svg } from '../frame/sketch.js';
import { SIGHT } from './flock.js';
import { candidates, cellOf, fillCells } from './grid.js';

function scatter(count: number, width: number, height: number): vec3[] {
  const random = createRandom('birds');
  return Array.from({ length: count }, () => [
    width * (random() - 0.5),
    height * (random() - 0.5),
    0,
  ]);
}

export function search(parts: Parts, withGrid: boolean): Show {
  const flat = new Flat(parts, 'Lines from one bird to all that it measures', [4, 3]);
  const place = flat.handle('Bird', [0.3, 0.4]);
  const showMeasured = parts.readout('measured', 'Distances measured');
  const showSeen = parts.readout('seen', 'Neighbours found');
  const points = scatter(200, 16, 6);
  const cells = fillCells(points, SIGHT);

  function gridLines(me: vec3): SVGElement[] {
    const { at, scale } = flat;
    const [column, row] = cellOf(me, SIGHT);
    const [x, y] = at([(column - 1) * SIGHT, (row + 2) * SIGHT]);
    const side = 3 * SIGHT * scale;
    const rules = Array.from({ length: 21 }, (_, i) => (i - 10) * SIGHT).flatMap((n) => [
      line([at([n, -10]), at([n, 10])], GLOW.grey),
      line([at([-10, n]), at([10, n])], GLOW.grey),
    ]);
    return [svg('rect', { x, y, width: side, height: side, fill: '#26324d' }), ...rules];
  }

  return {
    draw() {
      flat.clear();
      const { at, scale } = flat;
      const me = place();
      const measured = withGrid ? candidates(cells, me, SIGHT) : points;
      const seen = measured.filter((point) => vec3.distance(point, me) < SIGHT);
      flat.stage.overlay.draw(
        withGrid ? gridLines(me) : [],
        measured.map((point) =>
          line([at(me), at(point)], seen.includes(point) ? GLOW.blue : '#ff8c26', {
            opacity: seen.includes(point) ? 1 : withGrid ? 0.7 : 0.3,
          }),
        ),
        points.map((point) => dot(at(point), 3.5, seen.includes(point) ? GLOW.blue : '#8b92a5')),
        ring(at(me), SIGHT * scale, GLOW.yellow),
        dot(at(me), 6, GLOW.yellow),
      );
      showMeasured(measured.length);
      showSeen(seen.length);
    },
  };
}

/** Counts each pair once, and no point with itself. */
function pairsOnGrid(count: number, area: number): number {
  const points = scatter(count, Math.sqrt(area), Math.sqrt(area));
  const cells = fillCells(points, SIGHT);
  return points.reduce((sum, point) => sum + candidates(cells, point, SIGHT).length - 1, 0) / 2;
}

export function cost(parts: Parts): Show {
  const COUNTS = [100, 250, 500, 750, 1000, 1250, 1500, 1750, 2000];
  const plot = parts.plot(
    { label: 'birds', min: 0, max: 2000 },
    { label: 'thousands of distances in a frame', min: 0, max: 2000 },
  );
  const crowding = parts.slider('crowding', 'Birds in a cell', { value: 2, min: 1, max: 100 });
  const showAll = parts.readout('all', 'For 2,000 birds, every pair:');
  const showGrid = parts.readout('grid', 'With the grid:');

  return {
    draw() {
      const all = COUNTS.map((n) => (n * (n - 1)) / 2);
      const grid = COUNTS.map((n) => pairsOnGrid(n, (n / crowding.value) * SIGHT ** 2));
      const points = (pairs: number[]): number[][] => pairs.map((y, i) => [COUNTS[i], y / 1000]);
      plot.draw(
        { points: points(all), color: INK.orange, label: 'Every pair' },
        { points: points(grid), color: INK.blue, label: 'With the grid', size: 3 },
      );
      showAll(all.at(-1)!.toLocaleString('en'));
      showGrid(grid.at(-1)!.toLocaleString('en'));
    },
  };
}
