import { download, element } from '../../site/dom.js';
import '../../site/window.js';
import { findings, SOFTWARE, tableOf, TITLES } from '../report.js';
import { type Group, type Results, toCsv } from '../results.js';
import { COUNTS } from '../run.js';
import { Chart, type Figure } from './chart.js';
import type { News } from './worker.js';

const find = <T extends HTMLElement = HTMLButtonElement>(id: string): T =>
  document.getElementById(id) as T;

const chart = new Chart(find('chart'));
let worker: Worker | undefined;
let results: Results | undefined;

function table(group: Group): HTMLElement[] {
  const [heading, ...rows] = tableOf(results!, group);
  if (rows.length === 0) return [];
  const line = (cells: string[], tag: 'th' | 'td'): HTMLElement =>
    element('tr', {}, ...cells.map((cell) => element(tag, {}, cell)));
  const grid = element('table', {}, line(heading, 'th'), ...rows.map((row) => line(row, 'td')));
  return [
    element('h2', {}, TITLES[group]),
    element('div', { className: 'wide', tabIndex: 0 }, grid),
  ];
}

function show(): void {
  find('start').disabled = !!worker;
  find('stop').disabled = !worker;
  find('csv').disabled = find('json').disabled = !results?.rows.length;
  if (!results) return;
  const { renderer, isSoftware, rows } = results;
  chart.show(rows, find('figure').value as Figure);
  find('renderer').textContent = `${renderer}. ${isSoftware ? SOFTWARE : ''}`;
  find('findings').replaceChildren(...findings(results).map((text) => element('li', {}, text)));
  find('tables').replaceChildren(...(Object.keys(TITLES) as Group[]).flatMap(table));
}

function hear(news: News): void {
  if (news.picture) {
    const preview = find<HTMLCanvasElement>('preview').getContext('bitmaprenderer')!;
    return preview.transferFromImageBitmap(news.picture);
  }
  if (news.isOver) {
    worker?.terminate();
    worker = undefined;
  }
  results = news.results ?? results;
  if (news.share !== undefined) find<HTMLProgressElement>('progress').value = news.share;
  find('doing').textContent = news.text ?? '';
  find('alert').textContent = news.error ?? '';
  show();
}

find('start').onclick = () => {
  worker = new Worker(new URL('worker.ts', import.meta.url), { type: 'module' });
  worker.onmessage = ({ data }) => worker && hear(data);
  worker.onerror = ({ message }) => hear({ text: 'Failed', error: message, isOver: true });
  const counts = COUNTS.filter((count) => count <= +find('most').value);
  worker.postMessage({ counts, isQuick: find<HTMLInputElement>('quick').checked });
  hear({ text: 'Starting', share: 0 });
};
find('stop').onclick = () => hear({ text: 'Stopped', isOver: true });
find('figure').onchange = show;
find('csv').onclick = () => download('benchmark.csv', toCsv(results!));
find('json').onclick = () => download('benchmark.json', JSON.stringify(results, null, 2));
show();
