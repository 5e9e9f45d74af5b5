// Writes into the page. All that comes from the student's code goes in as text, never as markup.
import { element } from '../site/dom.js';
import type { AnyExercise, Result } from './checks.js';
import type { Problem } from './problem.js';

export const part = (id: string): HTMLElement => document.getElementById(id)!;

export function showExercise(current: AnyExercise, all: AnyExercise[]): void {
  const tabs = part('exercises');
  if (!tabs.firstChild)
    tabs.append(...all.map(({ id, tab }) => element('a', { href: `#${id}` }, tab)));
  all.forEach(
    (exercise, i) => (tabs.children[i].ariaCurrent = exercise === current ? 'page' : null),
  );

  part('task').replaceChildren(...withCode(current.task));
  part('title').textContent = current.title;
  part('solution').textContent = current.solution ?? '';
  part('solution').closest('details')!.open = false;
  part('marking').hidden = !current.solution;
  part('help').toggleAttribute('open', !current.solution);
}

export function showProblem(problem?: Problem): void {
  part('problem').textContent = problem ? describe(problem) : '';
}

export function showResults(results?: Result[]): void {
  const passed = results?.filter(({ problem }) => !problem).length;
  part('score').textContent = results
    ? `${passed} of ${results.length} checks pass${passed === results.length ? '. Well done!' : ''}`
    : 'Not checked yet';
  const items = (results ?? []).map(({ name, problem, hint }) => {
    const item = element('li', { className: problem ? 'failed' : 'passed' }, name);
    if (problem) item.append(element('p', {}, describe(problem)));
    if (hint) item.append(element('p', { className: 'hint' }, ...withCode(hint)));
    return item;
  });
  part('checks').replaceChildren(...items);
}

function withCode(text: string): (HTMLElement | string)[] {
  return text.split('`').map((piece, i) => (i % 2 ? element('code', {}, piece) : piece));
}

export function describe({ message, line }: Problem): string {
  return (line ? `Line ${line}: ` : '') + message.slice(0, 600);
}
