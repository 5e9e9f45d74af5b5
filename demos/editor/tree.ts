// The effect and its children, to choose which one the controls are for.
import type { EffectChild } from 'psystem';
import { button, element } from '../site/dom.js';
import { smallButton } from './controls/inputs.js';
import { type Schema, starter } from './schema.js';
import type { Slot } from './slot.js';

interface Entry {
  on: string;
  count: number;
  effect: object;
}

/** One kind of particle. `entry` is its place in its parent's `children`. */
export interface Member {
  particles: Slot;
  entry?: Slot<Entry>;
  siblings?: Slot<Entry[]>;
  /** Which child it is at each depth. */
  route: number[];
}

/** Parents stand before their children. */
function membersOf(member: Member): Member[] {
  const siblings = member.particles.part<Entry[]>('children');
  const below = siblings.value.flatMap((_, i) => {
    const entry = siblings.part<Entry>(i);
    return membersOf({
      particles: entry.part('effect'),
      entry,
      siblings,
      route: [...member.route, i],
    });
  });
  return [member, ...below];
}

export class Tree {
  private route: number[] = [];
  private counters: [number[], HTMLElement][] = [];

  constructor(
    private readonly root: Slot,
    private readonly onChoose: () => void,
  ) {}

  /** The member that was chosen or, if that has gone, its nearest ancestor. */
  get chosen(): Member {
    return this.members.findLast(({ route }) =>
      route.every((i, depth) => i === this.route[depth]),
    )!;
  }

  private get members(): Member[] {
    return membersOf({ particles: this.root, route: [] });
  }

  chooseRoot(): void {
    this.route = [];
  }

  render(name: string): void {
    const { chosen } = this;
    this.route = chosen.route;
    this.counters = [];
    const rows = this.members.map(({ entry, particles, route }) => {
      const row = button('', () => {
        this.route = route;
        this.onChoose();
      });
      const { type } = particles.part<{ type: string }>('draw').value;
      const counter = element('span', { className: 'count', title: 'Alive now' });
      this.counters.push([route, counter]);
      const title = entry ? `On ${entry.value.on} × ${entry.value.count}` : name;
      row.append(element('b', {}, title), element('small', {}, type), counter);
      row.style.setProperty('--depth', String(route.length));
      const ariaCurrent = String(String(route) === String(chosen.route));
      return Object.assign(row, {
        name: `member:${route}`,
        className: entry ? 'child' : '',
        ariaCurrent,
      });
    });
    document.querySelector('#tree')!.replaceChildren(...rows);
    document.querySelector('#tree-tools')!.replaceChildren(...this.tools(chosen));
  }

  count(effect: EffectChild): void {
    for (const [route, counter] of this.counters) {
      // After a bad edit, the effect that runs may lack a member that the file has.
      const member = route.reduce<EffectChild | undefined>((m, i) => m?.children[i], effect);
      counter.textContent = member?.snapshot().count.toLocaleString('en') ?? '';
    }
  }

  private tools({ particles, entry, siblings, route }: Member): HTMLElement[] {
    const append = (list: Slot<Entry[]>, parent: number[], added: Entry): void => {
      this.route = [...parent, list.value.length];
      list.reshape([...list.value, added]);
    };
    const add = smallButton('Add child', 'add-child', 'Add child particles to these', () => {
      const children = particles.part<Entry[]>('children');
      const added = starter(children.schema.items as Schema) as Entry;
      // At rest they would all stand on one spot, and look like one.
      append(children, route, {
        ...added,
        effect: { ...added.effect, velocity: { type: 'sphere' } },
      });
    });
    const duplicate = smallButton('Duplicate', 'duplicate-child', 'Duplicate this child', () =>
      append(siblings!, route.slice(0, -1), entry!.value),
    );
    const remove = smallButton('Remove', 'remove-child', 'Remove this child', () => {
      this.route = route.slice(0, -1);
      if (siblings!.value.length > 1) entry!.reshape(undefined);
      else siblings!.reshape(undefined);
    });
    duplicate.disabled = remove.disabled = !entry;
    return [add, duplicate, remove];
  }
}
