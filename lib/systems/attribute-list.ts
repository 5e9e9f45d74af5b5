import type { BoundingBox } from '../core/bounding-box.js';
import { checkFunction, checkNumber, refuse } from '../core/check.js';
import { MAX_PARTICLES } from '../core/limits.js';
import { Attribute, checkAttribute, LoanedAttribute } from './attribute.js';
import { Columns } from './columns.js';

/** Changes one particle. The attribute is a loan: what it holds on return is stored. */
type Visitor = (attribute: Attribute) => void;

/** A system's particles, in the order in which they were added. */
export class AttributeList {
  /** @internal */
  readonly columns = new Columns();
  private count = 0;
  /** One for each depth, since a visitor may start a loop of its own or add a particle. */
  private readonly loans: LoanedAttribute[] = [];
  private depth = 0;

  /** How many particles the list holds, living or dead. */
  get length(): number {
    return this.count;
  }

  /** How many of them are alive. */
  countAlive(): number {
    const { isAlive } = this.columns;
    let alive = 0;
    for (let i = 0; i < this.count; i++) alive += isAlive[i];
    return alive;
  }

  /** A copy of one particle. */
  get(index: number): Attribute {
    if (!Number.isInteger(index) || index < 0 || index >= this.count) {
      refuse('index', `a whole number from 0 to below the list's length, ${this.count}`, index);
    }
    const copy = new Attribute();
    this.columns.read(index, copy);
    return copy;
  }

  /** The book's loop: hands over each particle, living or dead, and stores what is changed. */
  forEach(visit: (attribute: Attribute, index: number) => void): void {
    checkFunction('visit', visit);
    const { columns, count } = this;
    const loan = this.borrow();
    try {
      for (let i = 0; i < count; i++) {
        const attribute = loan.renew();
        columns.read(i, attribute);
        visit(attribute, i);
        columns.write(i, attribute);
      }
    } finally {
      this.depth--;
    }
  }

  /** Like `forEach`, for only the particles that are outside `box`. */
  forEachOutside(box: BoundingBox, visit: Visitor): void {
    const { columns, count } = this;
    const { min, max } = box;
    const left = min[0], bottom = min[1], back = min[2]; // prettier-ignore
    const right = max[0], top = max[1], front = max[2]; // prettier-ignore
    let { position } = columns;
    for (let i = 0; i < count; i++) {
      const x = position[3 * i], y = position[3 * i + 1], z = position[3 * i + 2]; // prettier-ignore
      if (x >= left && x <= right && y >= bottom && y <= top && z >= back && z <= front) continue;
      this.change(i, visit);
      position = columns.position; // The visitor may have made the list grow.
    }
  }

  /** Moves the living, from index `first` on, by their velocity and acceleration. */
  move(dt: number, first = 0): void {
    checkNumber('dt', dt, 0);
    const { position, velocity, acceleration, isAlive, hasAcceleration } = this.columns;
    const { count } = this;
    // p += v dt
    for (let i = first; i < count; i++) {
      if (isAlive[i] === 0) continue;
      position[3 * i] += velocity[3 * i] * dt;
      position[3 * i + 1] += velocity[3 * i + 1] * dt;
      position[3 * i + 2] += velocity[3 * i + 2] * dt;
    }
    if (!hasAcceleration) return;
    // p += a dt² / 2 and v += a dt, which makes the step exact at any frame rate
    for (let i = first; i < count; i++) {
      if (isAlive[i] === 0) continue;
      for (let at = 3 * i; at < 3 * i + 3; at++) {
        position[at] += (acceleration[at] * dt * dt) / 2;
        velocity[at] += acceleration[at] * dt;
      }
    }
  }

  /** Ages the living, from index `first` on: they fade, and die when `age > lifeTime`. */
  age(dt: number, first = 0): void {
    checkNumber('dt', dt, 0);
    const { columns, count } = this;
    const { age, lifeTime, isAlive, color, colorFade, hasColorFade } = columns;
    for (let i = first; i < count; i++) {
      if (isAlive[i] === 0) continue;
      age[i] += dt;
      if (age[i] > lifeTime[i]) isAlive[i] = 0;
      if (!hasColorFade) continue;
      // color -= colorFade dt
      for (let at = 4 * i; at < 4 * i + 4; at++) color[at] -= colorFade[at] * dt;
      columns.packColor(i);
    }
  }

  /** @internal Appends a particle that `setUp` fills in. */
  add(setUp: Visitor): void {
    const { columns } = this;
    const loan = this.borrow();
    try {
      const attribute = loan.blank();
      setUp(attribute);
      checkAttribute(attribute);
      if (this.count === columns.capacity) {
        this.reserve(Math.min(2 * this.count + 16, MAX_PARTICLES));
      }
      columns.write(this.count++, attribute);
    } catch (error) {
      // A misspelt key would stay on the loan, and spoil every later particle.
      this.loans.length = this.depth - 1;
      throw error;
    } finally {
      this.depth--;
    }
  }

  /** @internal */
  reserve(capacity: number): void {
    if (capacity > this.columns.capacity) this.columns.grow(capacity);
  }

  /** @internal Closes the gaps that the dead leave from index `first` on, keeping the order. */
  removeDead(first = 0): void {
    if (this.depth > 0) {
      throw new Error('psystem: remove the dead after the loop over the particles, not inside it');
    }
    const { columns, count } = this;
    const { isAlive } = columns;
    let kept = first;
    for (let i = first; i < count; i++) {
      const start = i;
      while (i < count && isAlive[i] === 1) i++;
      if (kept < start && start < i) columns.copyWithin(kept, start, i);
      kept += i - start;
    }
    this.count = kept;
  }

  private change(index: number, visit: Visitor): void {
    const attribute = this.borrow().renew();
    try {
      this.columns.read(index, attribute);
      visit(attribute);
      this.columns.write(index, attribute);
    } finally {
      this.depth--;
    }
  }

  private borrow(): LoanedAttribute {
    return (this.loans[this.depth++] ??= new LoanedAttribute());
  }
}
