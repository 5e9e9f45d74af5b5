// Text that follows the effect: its file, a program that runs it, and the code generated from it.
import { button } from '../site/dom.js';
import type { Preview } from './preview.js';
import { createProgram } from './program.js';
import type { Session } from './session.js';

export class CodePane {
  private readonly pre = document.querySelector<HTMLElement>('#code')!;
  private readonly views: Record<string, () => string>;
  private readonly tabs: HTMLButtonElement[];
  private shown?: string;

  constructor(session: Session, preview: Preview) {
    const kernels = (language: 'glsl' | 'js') => (): string =>
      preview.effect.source.map((kernel) => kernel[language]).join('\n\n');
    this.views = {
      File: () => session.text,
      Program: () => createProgram(session.text, preview),
      GLSL: kernels('glsl'),
      JS: kernels('js'),
    };
    this.tabs = Object.keys(this.views).map((name) => {
      const tab = button(name, () => this.show(name === this.shown ? undefined : name));
      return Object.assign(tab, { name: `show:${name}`, ariaPressed: 'false' });
    });
    document.querySelector('#code-tabs')!.append(...this.tabs);
  }

  show(name?: string): void {
    this.shown = name;
    for (const tab of this.tabs) tab.ariaPressed = String(tab.textContent === name);
    this.pre.hidden = !name;
    this.pre.scrollTop = 0;
    this.refresh();
  }

  refresh(): void {
    this.pre.textContent = this.shown ? this.views[this.shown]() : '';
  }
}
