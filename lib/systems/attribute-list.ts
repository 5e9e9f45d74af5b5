import type { BoundingBox } from '../core/bounding-box.js';
import { checkFunction, checkInteger, checkNumber, refuse } from '../core/check.js';
import { MAX_PARTICLES } from '../core/limits.js';
import { type Attribute, checkAttribute, checkAttributeKeys } from './attribute.js';
import { Columns } from './columns.js';
import { Loan } from './loan.js';
import { checkBox } from './options.js';

/** Changes one particle. The attribute is a loan: what it holds on return is stored. */
type Visitor = (attribute: Attribute, index: number) => void;

/** A system's particles, in the order in which they were added. */
export class AttributeList {
  /** @internal */
  readonly columns = new Columns();
  private count = 0;
  /** One for each depth, since a visitor may start a loop of its own or add a particle. */
  private readonly loans: Loan[] = [];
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
    return new Loan(this.columns).read(index);
  }

  /** The book's loop: hands over each particle, living or dead, and stores what is changed. */
  forEach(visit: Visitor): void {
    checkFunction('visit', visit);
    const { count } = this;
    const loan = this.borrow();
    try {
      for (let i = 0; i < count; i++) {
        visit(loan.read(i), i);
        loan.write(i);
      }
      checkAttributeKeys(loan.attribute);
    } catch (error) {
      this.forget(error);
    }
    this.depth--;
  }

  /** Like `forEach`, for only the particles that are outside `box`. */
  forEachOutside(box: BoundingBox, visit: Visitor): void {
    checkBox(box);
    checkFunction('visit', visit);
    const { count } = this;
    const loan = this.borrow();
    try {
      for (let i = 0; (i = this.findOutside(box, i, count)) < count; i++) {
        visit(loan.read(i), i);
        loan.write(i);
      }
      checkAttributeKeys(loan.attribute);
    } catch (error) {
      this.forget(error);
    }
    this.depth--;
  }

  /** Moves the living, from index `first` on, by their velocity and acceleration. */
  move(dt: number, first = 0): void {
    this.checkStep(dt, first);
    const { vertex, velocity, acceleration, isAlive, hasAcceleration, mayHaveDead } = this.columns;
    const { count } = this;
    // p += v dt
    for (let i = first; i < count; i++) {
      if (mayHaveDead && isAlive[i] === 0) continue;
      vertex[4 * i] += velocity[3 * i] * dt;
      vertex[4 * i + 1] += velocity[3 * i + 1] * dt;
      vertex[4 * i + 2] += velocity[3 * i + 2] * dt;
    }
    if (!hasAcceleration) return;
    // p += a dt² / 2 and v += a dt, which makes the step exact at any frame rate
    for (let i = first; i < count; i++) {
      if (isAlive[i] === 0) continue;
      for (let axis = 0; axis < 3; axis++) {
        const a = acceleration[3 * i + axis];
        vertex[4 * i + axis] += (a * dt * dt) / 2;
        velocity[3 * i + axis] += a * dt;
      }
    }
  }

  /** Ages the living, from index `first` on: they fade, and die when `age > lifeTime`. */
  age(dt: number, first = 0): void {
    this.checkStep(dt, first);
    const { columns, count } = this;
    const { age, lifeTime, isAlive, mayHaveDead } = columns;
    if (columns.hasColorFade) this.fade(dt, first);
    let died = false;
    for (let i = first; i < count; i++) {
      if (mayHaveDead && isAlive[i] === 0) continue;
      const older = Math.fround(age[i] + dt);
      age[i] = older;
      if (older <= lifeTime[i]) continue;
      isAlive[i] = 0;
      died = true;
    }
    if (died) columns.mayHaveDead = true;
  }

  /** @internal Appends a particle that `setUp` fills in. */
  add(setUp: (attribute: Attribute) => void): void {
    const loan = this.borrow();
    try {
      setUp(loan.blank());
      checkAttribute(loan.attribute);
      if (this.count === this.columns.capacity) {
        this.reserve(Math.min(2 * this.count + 16, MAX_PARTICLES));
      }
      loan.write(this.count++);
    } catch (error) {
      this.forget(error);
    }
    this.depth--;
  }

  /** @internal */
  reserve(capacity: number): void {
    if (capacity > this.columns.capacity) this.columns.grow(capacity);
  }

  /** @internal Closes the gaps that the dead leave from index `first` on, keeping the order. */
  removeDead(first = 0): void {
    this.refuseInLoop('remove the dead');
    const { columns, count } = this;
    const { isAlive } = columns;
    if (!columns.mayHaveDead) return;
    let kept = first;
    for (let i = first; i < count; i++) {
      const start = i;
      while (i < count && isAlive[i] === 1) i++;
      if (kept < start && start < i) columns.copyWithin(kept, start, i);
      kept += i - start;
    }
    this.count = kept;
    if (first === 0) columns.mayHaveDead = false;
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

  private fade(dt: number, first: number): void {
    const { color, colorFade, vertexBytes, isAlive } = this.columns;
    for (let i = first; i < this.count; i++) {
      if (isAlive[i] === 0) continue;
      for (let channel = 0; channel < 4; channel++) {
        // color -= colorFade dt
        const faded = Math.fround(color[4 * i + channel] - colorFade[4 * i + channel] * dt);
        color[4 * i + channel] = faded;
        vertexBytes[16 * i + 12 + channel] = 255 * faded;
      }
    }
  }

  private checkStep(dt: number, first: number): void {
    checkNumber('dt', dt, 0);
    checkInteger('first', first, 0, this.count);
    this.refuseInLoop('move and age them all');
  }

  /** The particle that is on loan would be stored over whatever had become of it. */
  private refuseInLoop(work: string): void {
    if (this.depth > 0) {
      throw new Error(`psystem: ${work} after the loop over the particles, not inside it`);
    }
  }

  private borrow(): Loan {
    return (this.loans[this.depth++] ??= new Loan(this.columns));
  }

  /** A loan that is left half changed, or with a misspelt key, would spoil later particles. */
  private forget(error: unknown): never {
    this.loans.length = --this.depth;
    throw error;
  }
}
