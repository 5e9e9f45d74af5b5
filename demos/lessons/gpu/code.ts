// The JavaScript and the GLSL that the library generates from one force.
import { Effect } from 'psystem';
import { element } from '../../site/dom.js';
import type { Show } from '../frame/figure.js';
import type { Parts } from '../frame/parts.js';
import { listing } from '../frame/source.js';
import { spring } from './spring.js';

/** Marks the spring's name wherever it comes up. */
function markSpring(code: Element): void {
  const walker = document.createTreeWalker(code, NodeFilter.SHOW_TEXT);
  const texts: Text[] = [];
  while (walker.nextNode()) texts.push(walker.currentNode as Text);
  for (const text of texts) {
    const pieces = text.data.split(/(spring\w+)/);
    text.replaceWith(...pieces.map((piece, i) => (i % 2 ? element('mark', {}, piece) : piece)));
  }
}

/** The lines that work the spring out. */
function springLines(kernel: string): string {
  const lines = kernel.split('\n').filter((line) => /\bspring\w* = /.test(line));
  return lines.map((line) => line.trim()).join('\n');
}

export function code(parts: Parts): Show {
  const panes = (['js', 'glsl'] as const).map((language) => ({
    language,
    holder: parts.pane(element('div', { id: language })),
  }));
  const k = parts.slider('k', 'Stiffness, k', { value: 4, min: 2, max: 20, step: 0.5 });
  const whole = parts.toggle('whole', 'Show the whole kernel');
  let shown: string | undefined;

  return {
    draw() {
      const wanted = `${k.value} ${whole.value}`;
      if (shown === wanted) return;
      shown = wanted;
      const effect = new Effect({ emit: { rate: 1 }, life: 1, forces: [spring(k.value)] });
      const step = effect.source.find(({ name }) => name === 'step')!;
      for (const { language, holder } of panes) {
        const title = language === 'js' ? 'JavaScript, for the CPU' : 'GLSL, for the GPU';
        const scrolled = holder.querySelector('pre')?.scrollTop ?? 0;
        const code = whole.value ? step[language] : springLines(step[language]);
        holder.replaceChildren(listing({ title, code }));
        markSpring(holder);
        holder.querySelector('pre')!.scrollTop = scrolled;
      }
    },
  };
}
