import type { BoundingBox } from '../core/bounding-box.js';
import { checkFunction, checkInteger, checkNumber, checkPositive, refuse } from '../core/check.js';
import { growOlder } from './ageing.js';
import type { Attribute, Particle, ParticleValues } from './attribute.js';
import { Columns } from './columns.js';
import { type ByName, FieldSet } from './fields.js';
import { Grid } from './grid.js';
import { Lender } from './lender.js';
import { Loan } from './loan.js';
import { advance, losesStrides } from './motion.js';
import { checkBox } from './options.js';

/** Changes one particle. The particle is a loan: what it holds on return is stored. */
type Visitor<Fields> = (particle: Particle<Fields>, index: number) => void;

/** A system's particles, in the order in which they were added. */
export class AttributeList<Fields = object> {
  /** @internal */
  readonly fields: FieldSet;
  /** @internal */
  readonly columns: Columns;
  private readonly lender: Lender;
  private grid?: Grid;
  private moves = 0;
  private removed = 0;

  constructor(ownFields?: unknown) {
    this.fields = new FieldSet(ownFields);
    this.columns = new Columns(this.fields.own);
    this.lender = new Lender(this.columns, this.fields);
  }

  /** How many particles the list holds, living or dead. */
  get length(): number {
    return this.columns.count;
  }

  /** How many of them are alive. */
  countAlive(): number {
    const { isAlive, deadBefore, count } = this.columns;
    let alive = count - deadBefore;
    for (let i = 0; i < deadBefore; i++) alive += isAlive[i];
    return alive;
  }

  /** A copy of one particle. */
  get(index: number): Particle<Fields> {
    return new Loan(this.columns, this.fields).read(this.checkIndex(index)) as Particle<Fields>;
  }

  /** Changes one particle. The fields that `values` leaves out stay as they are. */
  set(index: number, values: ParticleValues<Fields>): void {
    this.lender.change(this.checkIndex(index), this.fields.checkValues(values));
  }

  /** Gives a copy of each particle, living or dead. What the loop's body changes in it is stored. */
  *[Symbol.iterator](): IterableIterator<Particle<Fields>> {
    const before = new Loan(this.columns, this.fields);
    for (let i = 0, count = this.length; i < Math.min(count, this.length); i++) {
      const { removed } = this;
      const particle = this.get(i);
      before.read(i);
      try {
        yield particle;
      } finally {
        const changes = this.fields.findChanges(before.attribute, particle);
        if (changes && removed !== this.removed) Lender.refuse('remove the dead');
        if (changes) this.lender.change(i, this.fields.checkValues(changes, 'attribute'));
      }
    }
  }

  /** The book's loop: hands over each particle, living or dead, and stores what is changed. */
  forEach(visit: Visitor<Fields>): void {
    checkFunction('visit', visit);
    this.lender.lendEach(visit as (attribute: Attribute, index: number) => void);
  }

  /** Like `forEach`, for only the particles that are outside `box`. */
  forEachOutside(box: BoundingBox, visit: Visitor<Fields>): void {
    checkBox(box);
    checkFunction('visit', visit);
    const count = this.length;
    this.lender.lend((loan) => {
      for (let i = 0; (i = this.findOutside(box, i, count)) < count; i++) {
        visit(loan.read(i) as Particle<Fields>, i);
        loan.write(i);
      }
      this.fields.checkKeys('attribute', loan.attribute);
    });
  }

  /** Hands over each pair of living particles that is nearer than `radius`, once. */
  forEachPair(
    radius: number,
    visit: (a: Particle<Fields>, b: Particle<Fields>, distance: number) => void,
  ): void {
    checkPositive('radius', radius);
    checkFunction('visit', visit);
    const { columns, lender } = this;
    // Taken away while it is in use, in case `visit` starts a search of its own.
    const grid = this.grid ?? new Grid();
    this.grid = undefined;
    lender.lend((a) =>
      lender.lend((b) => {
        grid.search(columns, radius, (i, j, distance) => {
          if (columns.isAlive[i] === 0 || columns.isAlive[j] === 0) return;
          // All the pairs of one `i` come in a row, so it is read only once.
          if (a.index !== i) a.read(i);
          visit(a.attribute as Particle<Fields>, b.read(j) as Particle<Fields>, distance);
          b.detach();
          a.write(i);
          b.write(j);
        });
        for (const { attribute } of [a, b]) this.fields.checkKeys('attribute', attribute);
      }),
    );
    this.grid = grid;
  }

  /** Moves the living, from index `first` on. It is exact if `acceleration` is constant. */
  move(dt: number, first = 0): void {
    this.beginMove(dt, first);
    // p += v dt + a dt² / 2 and v += a dt, which makes the step exact at any frame rate
    advance(this.columns, dt, (dt * dt) / 2, first);
  }

  /** Like `move`, but stable when `acceleration` depends on position: semi-implicit Euler. */
  step(dt: number, first = 0): void {
    this.beginMove(dt, first);
    // v += a dt, and then p += v dt. By the old v, that is p += v dt + a dt²
    advance(this.columns, dt, dt * dt, first);
  }

  /** Ages the living, from index `first` on: they fade, and die when `age > lifeTime`. */
  age(dt: number, first = 0): void {
    this.checkStep(dt, first);
    growOlder(this.columns, dt, first);
  }

  /** @internal Appends a particle that `setUp` fills in, with checked `values` over that. */
  add(setUp: (attribute: Particle<Fields>) => void, values?: ByName): void {
    this.lender.lend(this.fillAndAppend, setUp, values);
  }

  /** Made once, since a closure for each birth would be garbage. */
  private readonly fillAndAppend = (
    loan: Loan,
    setUp: (attribute: never) => void,
    values?: ByName,
  ): void => {
    setUp(loan.blank() as never);
    if (values) loan.assign(values);
    loan.check();
    loan.write(this.columns.append());
  };

  /** @internal Takes the newborn, from index `first` on, through the `age` that they have already. */
  catchUp(age: number, first: number): void {
    this.lender.refuseInLoop('emit');
    advance(this.columns, age, (age * age) / 2, first);
    growOlder(this.columns, age, first);
    this.columns.removeDead(first);
  }

  /** @internal */
  removeDead(): void {
    this.lender.refuseInLoop('remove the dead');
    const before = this.length;
    this.columns.removeDead(0);
    this.removed += before - this.length;
  }

  private findOutside({ min, max }: BoundingBox, first: number, end: number): number {
    const { vertex } = this.columns;
    const left = min[0], bottom = min[1], back = min[2]; // prettier-ignore
    const right = max[0], top = max[1], front = max[2]; // prettier-ignore
    for (let i = first; i < end; i++) {
      const x = vertex[4 * i], y = vertex[4 * i + 1], z = vertex[4 * i + 2]; // prettier-ignore
      if (!(x >= left && x <= right && y >= bottom && y <= top && z >= back && z <= front))
        return i;
    }
    return end;
  }

  private beginMove(dt: number, first: number): void {
    const { columns } = this;
    this.checkStep(dt, first);
    if (!columns.remainder && losesStrides(columns, dt, first, this.moves++)) {
      columns.remainder = columns.create(3);
    }
  }

  private checkStep(dt: number, first: number): void {
    checkNumber('dt', dt, 0);
    checkInteger('first', first, 0, this.length);
    this.lender.refuseInLoop('move and age them all');
  }

  private checkIndex(index: number): number {
    if (Number.isInteger(index) && index >= 0 && index < this.length) return index;
    const legal = `a whole number from 0 to below the list's length, ${this.length}`;
    return refuse('index', legal, index);
  }
}
