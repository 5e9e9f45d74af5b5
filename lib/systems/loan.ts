import { Attribute, checkAttribute } from './attribute.js';
import type { Columns } from './columns.js';

// Where each vector starts in the row.
const POSITION = 0;
const VELOCITY = 3;
const ACCELERATION = 6;
const COLOR = 9;
const FADE = 13;
const ROW_LENGTH = 17;

const spareRow = new Float32Array(ROW_LENGTH);

/**
 * One attribute that is lent again and again, so that a loop over particles allocates nothing.
 * Its vectors are views of one row of floats, which is quicker to fill than five arrays.
 */
export class Loan {
  private readonly row = new Float32Array(ROW_LENGTH);
  private readonly own = {
    position: this.row.subarray(POSITION, VELOCITY),
    velocity: this.row.subarray(VELOCITY, ACCELERATION),
    acceleration: this.row.subarray(ACCELERATION, COLOR),
    color: this.row.subarray(COLOR, FADE),
    colorFade: this.row.subarray(FADE),
  };
  readonly attribute: Attribute = Object.assign(new Attribute(), this.own);

  constructor(private readonly columns: Columns) {}

  /** The same as `new Attribute()`. */
  blank(): Attribute {
    const { attribute, row } = this;
    for (let at = 0; at < row.length; at++) row[at] = at >= COLOR && at < FADE ? 1 : 0;
    attribute.lifeTime = Infinity;
    attribute.age = 0;
    attribute.isAlive = true;
    attribute.size = undefined;
    return attribute;
  }

  /** Fills the attribute from particle `i`. */
  read(i: number): Attribute {
    const { attribute, row, columns } = this;
    copy3(row, POSITION, columns.vertex, 4 * i);
    copy3(row, VELOCITY, columns.velocity, 3 * i);
    copy4(row, COLOR, columns.color, 4 * i);
    if (columns.hasAcceleration) copy3(row, ACCELERATION, columns.acceleration, 3 * i);
    if (columns.hasColorFade) copy4(row, FADE, columns.colorFade, 4 * i);
    if (columns.hasSize) attribute.size = columns.size[i] >= 0 ? columns.size[i] : undefined;
    attribute.lifeTime = columns.lifeTime[i];
    attribute.age = columns.age[i];
    attribute.isAlive = !columns.mayHaveDead || columns.isAlive[i] === 1;
    return attribute;
  }

  /** Stores the attribute as particle `i`. */
  write(i: number): void {
    const { attribute: a, own, row, columns } = this;
    // prettier-ignore
    if (a.position !== own.position || a.velocity !== own.velocity || a.color !== own.color ||
      a.acceleration !== own.acceleration || a.colorFade !== own.colorFade) this.takeBackVectors();

    copy3(columns.vertex, 4 * i, row, POSITION);
    copy3(columns.velocity, 3 * i, row, VELOCITY);
    copy4(columns.color, 4 * i, row, COLOR);
    const bytes = columns.vertexBytes;
    bytes[16 * i + 12] = 255 * row[COLOR];
    bytes[16 * i + 13] = 255 * row[COLOR + 1];
    bytes[16 * i + 14] = 255 * row[COLOR + 2];
    bytes[16 * i + 15] = 255 * row[COLOR + 3];
    columns.lifeTime[i] = a.lifeTime;
    columns.age[i] = a.age;
    columns.isAlive[i] = a.isAlive ? 1 : 0;
    if (!a.isAlive) columns.mayHaveDead = true;

    if (columns.hasAcceleration || !isZero(row, ACCELERATION)) {
      columns.hasAcceleration = true;
      copy3(columns.acceleration, 3 * i, row, ACCELERATION);
    }
    if (columns.hasColorFade || !isZero(row, FADE) || row[FADE + 3] !== 0) {
      columns.hasColorFade = true;
      copy4(columns.colorFade, 4 * i, row, FADE);
    }
    if (columns.hasSize || a.size !== undefined) {
      columns.hasSize = true;
      columns.size[i] = a.size === undefined ? -1 : Math.max(a.size, 0);
    }
  }

  /** After `a.position = origin`, the next `read` would change `origin`. So its numbers are copied. */
  private takeBackVectors(): void {
    const { attribute, own, row } = this;
    checkAttribute(attribute);
    // By way of a second row, since one vector may now be another's view of this one.
    spareRow.set(attribute.position, POSITION);
    spareRow.set(attribute.velocity, VELOCITY);
    spareRow.set(attribute.acceleration, ACCELERATION);
    spareRow.set(attribute.color, COLOR);
    spareRow.set(attribute.colorFade, FADE);
    row.set(spareRow);
    Object.assign(attribute, own);
  }
}

function copy3(to: Float32Array, at: number, from: Float32Array, start: number): void {
  to[at] = from[start];
  to[at + 1] = from[start + 1];
  to[at + 2] = from[start + 2];
}

function copy4(to: Float32Array, at: number, from: Float32Array, start: number): void {
  copy3(to, at, from, start);
  to[at + 3] = from[start + 3];
}

function isZero(row: Float32Array, at: number): boolean {
  return row[at] === 0 && row[at + 1] === 0 && row[at + 2] === 0;
}
