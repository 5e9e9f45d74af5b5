// The effect's layers and children, to choose which the controls are for, and to arrange them.
import type { EffectLayer } from 'psystem';
import { button, element } from '../site/dom.js';
import { div, smallButton } from './controls/inputs.js';
import { type Child, HIDDEN, type Key, type Layer } from './data.js';
import { keepingParameters } from './layers.js';
import { type Member, membersOf, runningAt } from './members.js';
import { type Schema, starter } from './schema.js';
import type { Session } from './session.js';

/** At rest, new particles would all stand on one spot, and look like one. */
const SCATTERED = { velocity: { type: 'sphere' } };

export class Tree {
  /** Of the chosen particles. */
  private path: readonly Key[] = [];
  private counters: [readonly Key[], HTMLElement][] = [];

  constructor(
    private readonly session: Session,
    private readonly onChoose: () => void,
  ) {}

  /** The member that was chosen or, if that has gone, its nearest ancestor. */
  get chosen(): Member {
    return membersOf(this.session.root).findLast(({ particles }) =>
      particles.path.every((key, depth) => key === this.path[depth]),
    )!;
  }

  chooseRoot(): void {
    this.path = [];
  }

  render(): void {
    const { chosen } = this;
    this.path = chosen.particles.path;
    this.counters = [];
    const rows = membersOf(this.session.root).map((member) => this.row(member));
    const tree = document.querySelector('#tree')!;
    tree.replaceChildren(...rows);
    document.querySelector('#tree-tools')!.replaceChildren(...this.tools(chosen));
    // The chosen row stays in sight, without moving the page.
    const box = tree.getBoundingClientRect();
    const row = tree.querySelector('[aria-current="true"]')!.getBoundingClientRect();
    tree.scrollTop += Math.min(row.top - box.top, 0) + Math.max(row.bottom - box.bottom, 0);
  }

  /** After a change of value. Rows are not made anew, or the click that ended the typing is lost. */
  relabel(): void {
    const titles = document.querySelectorAll('#tree b');
    membersOf(this.session.root).forEach(({ title }, i) => (titles[i].textContent = title));
  }

  count(effect: EffectLayer): void {
    for (const [path, counter] of this.counters) {
      counter.textContent = runningAt(effect, path)?.snapshot().count.toLocaleString('en') ?? '';
    }
  }

  private row({ particles, title, depth }: Member): HTMLElement {
    const { path, name } = particles;
    const choose = button('', () => {
      this.path = path;
      this.onChoose();
    });
    const { type, texture } = particles.part<{ type: string; texture?: unknown }>('draw').value;
    const look = typeof texture === 'string' ? `${type}, ${texture}` : type;
    const counter = element('span', { className: 'count', title: 'Alive now' });
    this.counters.push([path, counter]);
    choose.append(element('b', {}, title), element('small', {}, look), counter);
    choose.style.setProperty('--depth', String(depth));
    Object.assign(choose, {
      name: `member:${name}`,
      className: depth > 0 ? 'child' : '',
      ariaCurrent: String(name === this.path.join('.')),
    });
    const shown = element('input', {
      type: 'checkbox',
      name: `shown:${name}`,
      checked: !particles.value[HIDDEN],
      title: 'Show in the preview. Hidden particles are still saved.',
      ariaLabel: `Show ${title}`,
      onchange: () => particles.reshape({ ...particles.value, [HIDDEN]: !shown.checked }),
    });
    return div('row', shown, choose);
  }

  private tools({ particles, siblings, index, pathAt }: Member): HTMLElement[] {
    const { session } = this;
    const { length } = siblings.value;
    const tool = (
      text: string,
      name: string,
      label: string,
      run: () => void,
      can = true,
    ): HTMLElement => Object.assign(smallButton(text, name, label, run), { disabled: !can });
    const arrange = (change: (list: unknown[]) => unknown[], choice: number) => (): void => {
      const [before, items] = [session.root.value, change(siblings.value)];
      this.path = choice < 0 ? siblings.path : pathAt(choice);
      session.together(() => {
        siblings.reshape(items.length > 0 ? items : undefined);
        session.root.reshape(keepingParameters(before, session.root.value));
      });
    };
    const move = (to: number): (() => void) =>
      arrange((list) => list.with(index, list[to]).with(to, list[index]), to);
    const duplicate = arrange((list) => list.toSpliced(index, 0, list[index]), index + 1);
    const remove = arrange((list) => list.toSpliced(index, 1), Math.min(index, length - 2));
    const isAll = particles.path.length === 0 && length === 1;
    return [
      tool('Add layer', 'add-layer', 'Add other particles from the same emitter', () =>
        this.addLayer(),
      ),
      tool('Add child', 'add-child', 'Add particles that these give birth to', () =>
        this.addChild(),
      ),
      tool('Duplicate', 'duplicate', 'Duplicate these particles', duplicate),
      tool('Remove', 'remove', 'Remove these particles', remove, !isAll),
      tool('↑', 'move-up', 'Draw them earlier', move(index - 1), index > 0),
      tool('↓', 'move-down', 'Draw them later', move(index + 1), index < length - 1),
    ];
  }

  /** It keeps time with the effect: a burst beside a burst, and a stream beside a stream. */
  private addLayer(): void {
    const { root } = this.session;
    const { emit, layers = [] } = root.value;
    const { duration, loop } = emit;
    const births = emit.rate ? { rate: 50 } : { bursts: [{ count: 20 }] };
    const added = { emit: { ...births, duration, loop }, life: emit.rate ? 1 : 0.5, ...SCATTERED };
    this.path = ['layers', layers.length];
    root.part<Layer[]>('layers').reshape([...layers, added]);
  }

  private addChild(): void {
    const children = this.chosen.particles.part<Child[]>('children');
    const added = starter(children.schema.items as Schema) as Child;
    this.path = [...children.path, children.value.length, 'effect'];
    children.reshape([...children.value, { ...added, effect: { ...added.effect, ...SCATTERED } }]);
  }
}
