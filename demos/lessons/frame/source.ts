import { element } from '../../site/dom.js';
import type { Excerpt } from './excerpt.js';

const KEYWORDS = `abstract attribute bool break class const continue else export extends false float
  for function if in int interface let mat4 new of out override private protected readonly return
  super this true uint uniform varying vec2 vec3(?!\\.) vec4(?!\\.) void while`;

/** Enough to colour a few lines of TypeScript or GLSL. Each group is named for its CSS class. */
const TOKEN = new RegExp(
  [
    String.raw`(?<comment>//.*|/\*[^]*?\*/)`,
    String.raw`(?<string>'[^'\n]*')`,
    String.raw`(?<keyword>(?<!\.)\b(?:${KEYWORDS.split(/\s+/).join('|')})\b(?![:.,)]))`,
    String.raw`(?<digits>\b\d[\w.]*)`,
    String.raw`\w+|[^]`,
  ].join('|'),
  'g',
);

/** Coloured code under a title. It may as well be code that was generated in the page. */
export function listing({ title, code }: Excerpt): HTMLElement {
  const coloured = element('code');
  for (const { 0: text, groups } of code.matchAll(TOKEN)) {
    const className = Object.keys(groups!).find((kind) => groups![kind]);
    coloured.append(className ? element('span', { className }, text) : text);
  }
  coloured.normalize();
  // It can take the focus, so that a keyboard can scroll it.
  const pre = element('pre', { tabIndex: 0 }, coloured);
  return element('div', { className: 'listing' }, element('div', {}, title), pre);
}

/** Puts excerpts into the page's `<div data-source="name">`. */
export function showSource(name: string, ...excerpts: Excerpt[]): void {
  document.querySelector(`[data-source="${name}"]`)!.append(...excerpts.map(listing));
}
