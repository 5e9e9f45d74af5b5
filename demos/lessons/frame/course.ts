// Gives a lesson its number, its coding exercise, and the links to its neighbours.
import { element } from '../../site/dom.js';
import '../../site/window.js';
import { type Lesson, LESSONS } from './lessons.js';

function link(index: number, rel: 'prev' | 'next'): HTMLAnchorElement {
  const { folder, title } = LESSONS[index] ?? { folder: '.', title: 'All the lessons' };
  const way = element('small', {}, rel === 'prev' ? '‹ Back' : 'Next ›');
  return element('a', { className: 'button', rel, href: `../${folder}/index.html` }, way, title);
}

function codingExercise({ exercises: [first, ...more], task }: Lesson): HTMLElement {
  const hrefOf = (id: string): string => `../../playground/index.html#${id}`;
  const section = element(
    'section',
    { className: 'exercise coding' },
    element('h2', {}, 'Now write it'),
    element('p', {}, `${task} The playground checks your code, and gives hints.`),
    element('a', { className: 'button', href: hrefOf(first) }, 'Open the exercise'),
  );
  const others = more.flatMap((id) => [', ', element('a', { href: hrefOf(id) }, id)]).slice(1);
  if (more.length > 0) section.append(element('p', {}, 'For more practice: ', ...others, '.'));
  return section;
}

const here = LESSONS.findIndex(({ folder }) => folder === location.pathname.split('/').at(-2));
const main = document.querySelector('main')!;
main.prepend(element('p', { className: 'number' }, `Lesson ${here + 1} of ${LESSONS.length}`));
main.append(
  codingExercise(LESSONS[here]),
  element(
    'nav',
    { className: 'turn', ariaLabel: 'Lessons' },
    link(here - 1, 'prev'),
    link(here + 1, 'next'),
  ),
);
