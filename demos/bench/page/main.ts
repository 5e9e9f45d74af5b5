import { download, element } from '../../site/dom.js';
import '../../site/window.js';
import { ownCsv, ownTable } from '../own/tables.js';
import { findings, SOFTWARE, tableOf, TITLES } from '../report.js';
import { type Group, type Results, toCsv } from '../results.js';
import { COUNTS } from '../run.js';
import { ratiosTable } from '../workloads/tables.js';
import { Chart, type Figure } from './chart.js';
import { find, readWork, setUpForm } from './form.js';
import type { News, Order, OwnResults } from './worker.js';

const chart = new Chart(find('chart'));
let worker: Worker | undefined;
/** Each half of the page keeps its own. */
const kept: { results?: Results; own?: OwnResults } = {};

const isOwn = (): boolean => find<HTMLInputElement>('own').checked;

function table(title: string, [heading, ...rows]: string[][]): HTMLElement[] {
  if (rows.length === 0) return [];
  const line = (cells: string[], tag: 'th' | 'td'): HTMLElement =>
    element('tr', {}, ...cells.map((cell) => element(tag, {}, cell)));
  const grid = element('table', {}, line(heading, 'th'), ...rows.map((row) => line(row, 'td')));
  return [element('h2', {}, title), element('div', { className: 'wide', tabIndex: 0 }, grid)];
}

function show(): void {
  const [own, results] = isOwn() ? [kept.own, undefined] : [undefined, kept.results];
  for (const part of document.querySelectorAll<HTMLElement>('.for-own, .for-fountain')) {
    part.hidden = part.matches('.for-own') !== isOwn();
  }
  find('start').disabled = !!worker;
  find('stop').disabled = !worker;
  find('csv').disabled = find('json').disabled = !own && !results?.rows.length;

  const machine = own ?? results;
  const sentences = results ? findings(results) : (own?.outcome.notes ?? []);
  find('renderer').textContent = machine
    ? `${machine.renderer}. ${machine.isSoftware ? SOFTWARE : ''}`
    : '';
  find('findings').replaceChildren(...sentences.map((text) => element('li', {}, text)));
  find('tables').replaceChildren();
  if (own) {
    const { outcome } = own;
    find('tables').append(
      ...table(outcome.title, ownTable(outcome)),
      ...table('For each particle', ratiosTable(outcome)),
    );
  }
  if (results) {
    chart.show(results.rows, find('figure').value as Figure);
    for (const [group, title] of Object.entries(TITLES)) {
      find('tables').append(...table(title, tableOf(results, group as Group)));
    }
  }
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
  kept.results = news.results ?? kept.results;
  kept.own = news.own ?? kept.own;
  if (news.share !== undefined) find<HTMLProgressElement>('progress').value = news.share;
  find('doing').textContent = news.text ?? '';
  find('alert').textContent = news.error ?? '';
  show();
}

find('start').onclick = () => {
  worker = new Worker(new URL('worker.ts', import.meta.url), { type: 'module' });
  worker.onmessage = ({ data }) => worker && data?.news && hear(data.news);
  worker.onerror = ({ message }) => hear({ text: 'Failed', error: message, isOver: true });
  const counts = COUNTS.filter((count) => count <= +find('most').value);
  const work = readWork();
  if (work) kept.own = undefined;
  worker.postMessage({
    counts,
    work,
    isQuick: find<HTMLInputElement>('quick').checked,
  } satisfies Order);
  hear({ text: 'Starting', share: 0 });
};
find('stop').onclick = () => hear({ text: 'Stopped', isOver: true });
find('figure').onchange = show;
find('csv').onclick = () =>
  download(
    'benchmark.csv',
    isOwn() ? ownCsv(kept.own!.outcome, kept.own!.renderer) : toCsv(kept.results!),
  );
find('json').onclick = () =>
  download('benchmark.json', JSON.stringify(isOwn() ? kept.own : kept.results, null, 2));
setUpForm(show);
show();
