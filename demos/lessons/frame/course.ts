// The nine lessons in order, and the links from each to its neighbours.
import { element } from '../../site/dom.js';
import '../../site/window.js';

const LESSONS = [
  ['point-sprites', 'Point sprites'],
  ['life', 'A particle’s life'],
  ['segmented-buffer', 'The segmented buffer'],
  ['blending', 'Blending and depth'],
  ['motion', 'Motion'],
  ['randomness', 'Randomness'],
  ['emission', 'Emission'],
  ['billboards', 'Billboards, streaks and meshes'],
  ['gpu', 'Onto the GPU'],
];

function link(index: number, rel: 'prev' | 'next'): HTMLAnchorElement {
  const [folder, title] = LESSONS[index] ?? ['.', 'All the lessons'];
  const way = element('small', {}, rel === 'prev' ? '‹ Back' : 'Next ›');
  return element('a', { className: 'button', rel, href: `../${folder}/index.html` }, way, title);
}

const here = LESSONS.findIndex(([folder]) => folder === location.pathname.split('/').at(-2));
const main = document.querySelector('main')!;
main.prepend(element('p', { className: 'number' }, `Lesson ${here + 1} of ${LESSONS.length}`));
main.append(
  element(
    'nav',
    { className: 'turn', ariaLabel: 'Lessons' },
    link(here - 1, 'prev'),
    link(here + 1, 'next'),
  ),
);
