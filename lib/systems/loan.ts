import { isNumber } from '../core/check.js';
import { Attribute } from './attribute.js';
import { type Columns, packColor } from './columns.js';
import { assign, type ByName, type FieldSet } from './fields.js';

// Where each vector starts in the row.
const POSITION = 0;
const VELOCITY = 3;
const COLOR = 6;
const ACCELERATION = 10;
const FADE = 13;
const ROW_LENGTH = 17;

type Vectors = Pick<Attribute, 'position' | 'velocity' | 'color' | 'acceleration' | 'colorFade'>;

/**
 * One attribute that is lent again and again, so that a loop over particles allocates nothing.
 * Its vectors are views of one row of floats, which is quicker to fill than five arrays.
 *
 * Every system has position, velocity, colour and the two times. The other fields are extras,
 * which are copied only once some particle has them.
 */
export class Loan {
  /** The particle that it holds, or -1. */
  index = -1;
  private readonly row = new Float32Array(ROW_LENGTH);
  /** The same memory. Whole numbers are quicker to compare with 0. */
  private readonly bits = new Int32Array(this.row.buffer);
  private readonly vectors: Vectors = {
    position: this.row.subarray(POSITION, VELOCITY),
    velocity: this.row.subarray(VELOCITY, COLOR),
    color: this.row.subarray(COLOR, ACCELERATION),
    acceleration: this.row.subarray(ACCELERATION, FADE),
    colorFade: this.row.subarray(FADE),
  };
  /** Each field is set just once, so that an engine can take the vectors for constants. */
  readonly attribute: Attribute = Object.assign(Object.create(Attribute.prototype), {
    ...new Attribute(),
    ...this.vectors,
  });
  /** One for each of the system's own fields that is a vector. */
  private readonly ownVectors: (Float32Array | undefined)[];

  constructor(
    private readonly columns: Columns,
    private readonly fields: FieldSet,
  ) {
    this.ownVectors = fields.own.map(({ width }) =>
      width > 1 ? new Float32Array(width) : undefined,
    );
    this.handOutOwnVectors();
  }

  /** Fills the attribute as for a new particle. */
  blank(): Attribute {
    const { attribute, row } = this;
    this.index = -1;
    for (let at = 0; at < ROW_LENGTH; at++) row[at] = at >= COLOR && at < ACCELERATION ? 1 : 0;
    attribute.lifeTime = Infinity;
    attribute.age = 0;
    attribute.isAlive = true;
    attribute.size = undefined;
    if (attribute.rotation !== 0) attribute.rotation = 0;
    for (let f = 0; f < this.ownVectors.length; f++) this.fillOwn(f, this.fields.own[f].start, 0);
    return attribute;
  }

  /** Fills the attribute from particle `i`. */
  read(i: number): Attribute {
    const { attribute, row, columns } = this;
    const { vertex, velocity, color } = columns;
    this.index = i;
    row[POSITION] = vertex[4 * i];
    row[POSITION + 1] = vertex[4 * i + 1];
    row[POSITION + 2] = vertex[4 * i + 2];
    row[VELOCITY] = velocity[3 * i];
    row[VELOCITY + 1] = velocity[3 * i + 1];
    row[VELOCITY + 2] = velocity[3 * i + 2];
    row[COLOR] = color[4 * i];
    row[COLOR + 1] = color[4 * i + 1];
    row[COLOR + 2] = color[4 * i + 2];
    row[COLOR + 3] = color[4 * i + 3];
    attribute.lifeTime = columns.lifeTime[i];
    attribute.age = columns.age[i];
    attribute.isAlive = columns.isAlive[i] === 1;
    this.readExtras(i);
    return attribute;
  }

  /** Stores the attribute as particle `i`. */
  write(i: number): void {
    const { attribute, row, columns } = this;
    const { vertex, velocity, color } = columns;
    this.writeExtras(i);
    vertex[4 * i] = row[POSITION];
    vertex[4 * i + 1] = row[POSITION + 1];
    vertex[4 * i + 2] = row[POSITION + 2];
    velocity[3 * i] = row[VELOCITY];
    velocity[3 * i + 1] = row[VELOCITY + 1];
    velocity[3 * i + 2] = row[VELOCITY + 2];
    color[4 * i] = row[COLOR];
    color[4 * i + 1] = row[COLOR + 1];
    color[4 * i + 2] = row[COLOR + 2];
    color[4 * i + 3] = row[COLOR + 3];
    columns.vertexWords[4 * i + 3] = packColor(
      row[COLOR],
      row[COLOR + 1],
      row[COLOR + 2],
      row[COLOR + 3],
    );
    columns.lifeTime[i] = attribute.lifeTime;
    columns.age[i] = attribute.age;
    if (attribute.lifeTime !== Infinity) columns.hasMortals = true;
  }

  private readExtras(i: number): void {
    const { attribute, row } = this;
    const { acceleration, colorFade, size, rotation, own } = this.columns;
    if (acceleration) for (let k = 0; k < 3; k++) row[ACCELERATION + k] = acceleration[3 * i + k];
    if (colorFade) for (let k = 0; k < 4; k++) row[FADE + k] = colorFade[4 * i + k];
    if (size) attribute.size = size[i] >= 0 ? size[i] : undefined;
    if (rotation && attribute.rotation !== rotation[i]) attribute.rotation = rotation[i];
    for (let f = 0; f < own.length; f++) this.fillOwn(f, own[f], i);
  }

  /** Comes before the rest is stored, since it may refuse the attribute. */
  private writeExtras(i: number): void {
    const { attribute: a, row, bits, columns } = this;
    if (!this.hasItsVectors()) this.takeBackVectors();
    columns.isAlive[i] = a.isAlive ? 1 : 0;
    if (!a.isAlive && i >= columns.deadBefore) columns.deadBefore = i + 1;

    if (
      columns.acceleration ||
      bits[ACCELERATION] | bits[ACCELERATION + 1] | bits[ACCELERATION + 2]
    ) {
      const acceleration = (columns.acceleration ??= columns.create(3));
      for (let k = 0; k < 3; k++) acceleration[3 * i + k] = row[ACCELERATION + k];
    }
    if (columns.colorFade || bits[FADE] | bits[FADE + 1] | bits[FADE + 2] | bits[FADE + 3]) {
      const colorFade = (columns.colorFade ??= columns.create(4));
      for (let k = 0; k < 4; k++) colorFade[4 * i + k] = row[FADE + k];
    }
    if (columns.size || a.size !== undefined) {
      columns.size ??= columns.create(1).fill(-1);
      columns.size[i] = a.size === undefined ? -1 : Math.max(a.size, 0);
    }
    if (columns.rotation || a.rotation !== 0) {
      (columns.rotation ??= columns.create(1))[i] = a.rotation!;
    }
    if (this.ownVectors.length > 0) this.writeOwn(i);
  }

  /** Changes the attribute by values that have been checked. */
  assign(values: ByName): void {
    if (!this.hasItsVectors()) this.takeBackVectors();
    assign(this.attribute, values);
  }

  /** Refuses an attribute that is not fit to be a particle. */
  check(): void {
    const { attribute: a, row, fields } = this;
    // Going through the fields by name takes longer than all the rest of a birth, so glance first.
    let sum = Math.abs(a.age);
    for (let at = 0; at < ROW_LENGTH; at++) sum += Math.abs(row[at]);
    // prettier-ignore
    const isPlainlyFit = fields.own.length === 0 && this.hasItsVectors() && isNumber(sum) &&
      isNumber(a.age) && (a.lifeTime === Infinity || isNumber(a.lifeTime, 0)) &&
      a.isAlive === true && (a.size === undefined || isNumber(a.size, 0)) && isNumber(a.rotation);
    if (isPlainlyFit) fields.checkKeys('attribute', a);
    else fields.checkAttribute(a);
  }

  private fillOwn(f: number, column: ArrayLike<number>, i: number): void {
    const { name, width } = this.fields.own[f];
    const vector = this.ownVectors[f];
    if (!vector) (this.attribute as unknown as ByName)[name] = column[i];
    else for (let k = 0; k < width; k++) vector[k] = column[width * i + k];
  }

  private writeOwn(i: number): void {
    for (let f = 0; f < this.ownVectors.length; f++) {
      const { name, width } = this.fields.own[f];
      const column = this.columns.own[f];
      const vector = this.ownVectors[f];
      if (!vector) column[i] = (this.attribute as unknown as ByName)[name] as number;
      else for (let k = 0; k < width; k++) column[width * i + k] = vector[k];
    }
  }

  /** False if a vector has been replaced, or a number by what is none. */
  private hasItsVectors(): boolean {
    const { attribute: a, vectors, ownVectors } = this;
    for (let f = 0; f < ownVectors.length; f++) {
      const value = (a as unknown as ByName)[this.fields.own[f].name];
      if (ownVectors[f] ? value !== ownVectors[f] : !isNumber(value)) return false;
    }
    // prettier-ignore
    return a.position === vectors.position && a.velocity === vectors.velocity &&
      a.acceleration === vectors.acceleration && a.color === vectors.color &&
      a.colorFade === vectors.colorFade && (a.rotation === 0 || isNumber(a.rotation));
  }

  /** Copies the vectors that it has been given, which may be another loan's and about to change. */
  detach(): void {
    if (this.hasItsVectors()) return;
    this.fields.checkAttribute(this.attribute);
    Object.assign(this.attribute, this.fields.copyVectors(this.attribute));
  }

  /** After `a.position = origin`, the next `read` would change `origin`. So its numbers are copied. */
  private takeBackVectors(): void {
    this.fields.checkAttribute(this.attribute);
    // By way of a copy, since one vector may now be another's view of the row.
    const values = this.fields.copyVectors(this.attribute);
    Object.assign(this.attribute, this.vectors);
    this.handOutOwnVectors();
    assign(this.attribute, values);
  }

  private handOutOwnVectors(): void {
    const attribute = this.attribute as unknown as ByName;
    this.fields.own.forEach(({ name }, f) => {
      attribute[name] = this.ownVectors[f] ?? attribute[name] ?? 0;
    });
  }
}
