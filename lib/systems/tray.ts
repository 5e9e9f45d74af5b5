import { vec3, vec4 } from 'gl-matrix';
import { Attribute } from './attribute.js';
import { type Column, type Columns, packColor } from './columns.js';
import type { ByName } from './fields.js';
import type { Loan, Vectors } from './loan.js';
import type { SimdMemory } from './simd.js';

/** Enough to spread the cost of starting a copy, and few enough to stay in the cache. */
export const TRAY_SIZE = 256;

/**
 * Lends the particles of a long list many at a time. A `Loan` copies number by number; here each
 * column's part comes in one block copy, and each attribute's vectors are views of the tray.
 *
 * It serves only the plain case. When a visitor does more (it replaces a vector, gives a size or a
 * rotation, or looks at the list) the tray is put away, and a `Loan` finishes the loop.
 */
export class Tray {
  readonly attributes: Attribute[];
  private readonly vertex = new Float32Array(4 * TRAY_SIZE);
  private readonly vertexWords = new Int32Array(this.vertex.buffer);
  private readonly velocity = new Float32Array(3 * TRAY_SIZE);
  private readonly color = new Float32Array(4 * TRAY_SIZE);
  /** These two must be searched for a change while the list has no column for them. */
  private readonly acceleration: Float32Array;
  private readonly colorFade: Float32Array;
  /** The list's memory when the tray was made, where those two are. */
  readonly simd?: SimdMemory;
  private readonly vectors: Vectors[];
  /** The list's index of the first on the tray, and the place on the tray that is being visited. */
  private first = 0;
  private place = 0;
  /** True while the tray holds changes that the list does not. */
  private isOut = false;

  constructor(private readonly columns: Columns) {
    this.simd = columns.simd;
    const spare = this.simd?.spare.fill(0) ?? new Float32Array(7 * TRAY_SIZE);
    this.acceleration = spare.subarray(0, 3 * TRAY_SIZE);
    this.colorFade = spare.subarray(3 * TRAY_SIZE, 7 * TRAY_SIZE);
    this.vectors = Array.from({ length: TRAY_SIZE }, (_, k) => ({
      position: this.vertex.subarray(4 * k, 4 * k + 3),
      velocity: this.velocity.subarray(3 * k, 3 * k + 3),
      acceleration: this.acceleration.subarray(3 * k, 3 * k + 3),
      color: this.color.subarray(4 * k, 4 * k + 4),
      colorFade: this.colorFade.subarray(4 * k, 4 * k + 4),
    }));
    this.attributes = this.vectors.map((vectors) => Object.assign(new Attribute(), vectors));
    quickenGlMatrix();
  }

  /** Visits whole trays of the first `count` particles. Returns the index for `loan` to go on from. */
  visitEach(count: number, visit: (attribute: Attribute, i: number) => void, loan: Loan): number {
    let first = 0;
    for (; first + TRAY_SIZE <= count; first += TRAY_SIZE) {
      this.load(first);
      if (!this.visitTray(visit)) {
        this.handOver(loan);
        return first + this.place + 1;
      }
      this.store(TRAY_SIZE);
    }
    return first;
  }

  /** Stops and gives false where a visitor does more than the plain case. */
  private visitTray(visit: (attribute: Attribute, i: number) => void): boolean {
    const { attributes, vectors, columns, first } = this;
    const { lifeTime, age, isAlive } = columns;
    const mayHoldDead = first < columns.deadBefore;
    for (let k = 0; k < TRAY_SIZE; k++) {
      const a = attributes[k], own = vectors[k], i = first + k; // prettier-ignore
      const life = lifeTime[i];
      this.place = k;
      a.lifeTime = life;
      a.age = age[i];
      if (mayHoldDead) a.isAlive = isAlive[i] === 1;
      visit(a, i);
      // prettier-ignore
      if (!(this.isOut && columns.age === age && a.position === own.position &&
        a.velocity === own.velocity && a.color === own.color &&
        a.acceleration === own.acceleration && a.colorFade === own.colorFade &&
        a.size === undefined && a.rotation === 0)) return false;
      age[i] = a.age;
      if (mayHoldDead || a.isAlive !== true || a.lifeTime !== life) this.storeLife(a, i);
    }
    return true;
  }

  /** Leaves the attribute alive, which is how a tray without dead expects to find it. */
  private storeLife(attribute: Attribute, i: number): void {
    const { columns } = this;
    columns.lifeTime[i] = attribute.lifeTime;
    if (attribute.lifeTime !== Infinity) columns.hasMortals = true;
    columns.isAlive[i] = attribute.isAlive ? 1 : 0;
    if (!attribute.isAlive && i >= columns.deadBefore) columns.deadBefore = i + 1;
    attribute.isAlive = true;
  }

  /** Brings the list up to date with those that have been visited. */
  putAway(): void {
    if (this.isOut) this.store(this.place);
  }

  /** Changes the particle that is being visited, if it is the one at `index`. */
  change(index: number, values: ByName): void {
    if (index !== this.first + this.place) return;
    const attribute = this.attributes[this.place] as unknown as ByName;
    for (const [name, value] of Object.entries(values)) {
      const view = (this.vectors[this.place] as ByName)[name] as Float32Array | undefined;
      view?.set(value as number[]);
      attribute[name] = view ?? value;
    }
  }

  private load(first: number): void {
    const { columns } = this;
    const { acceleration, colorFade } = columns;
    const end = first + TRAY_SIZE;
    this.first = first;
    this.isOut = true;
    this.vertexWords.set(columns.vertexWords.subarray(4 * first, 4 * end));
    this.velocity.set(columns.velocity.subarray(3 * first, 3 * end));
    this.color.set(columns.color.subarray(4 * first, 4 * end));
    if (acceleration) this.acceleration.set(acceleration.subarray(3 * first, 3 * end));
    if (colorFade) this.colorFade.set(colorFade.subarray(4 * first, 4 * end));
  }

  /** Stores the first `count` on the tray. */
  private store(count: number): void {
    const { columns, first, color, vertexWords } = this;
    const { simd } = columns;
    this.isOut = false;
    if (count === 0) return;
    for (let c = 0; !simd && c < 4 * count; c += 4) {
      vertexWords[c + 3] = packColor(color[c], color[c + 1], color[c + 2], color[c + 3]);
    }
    if (!columns.acceleration && !this.isZero(this.acceleration))
      columns.acceleration = columns.create(3);
    if (!columns.colorFade && !this.isZero(this.colorFade)) columns.colorFade = columns.create(4);

    const copy = (to: Column | undefined, from: Column, width: number): void =>
      to?.set(count === TRAY_SIZE ? from : from.subarray(0, width * count), width * first);
    copy(columns.vertexWords, vertexWords, 4);
    copy(columns.velocity, this.velocity, 3);
    copy(columns.color, color, 4);
    copy(columns.acceleration, this.acceleration, 3);
    copy(columns.colorFade, this.colorFade, 4);
    simd?.run('pack', first, first + count, [columns.color, columns.vertexWords], []);
  }

  private isZero(floats: Float32Array): boolean {
    if (this.simd) return this.simd.isZero(floats);
    for (let at = 0; at < floats.length; at++) if (floats[at] !== 0) return false;
    return true;
  }

  /** Stores the particle that has just been visited by way of `loan`, which can take anything. */
  private handOver(loan: Loan): void {
    const { first, place } = this;
    const own = this.vectors[place] as ByName;
    this.putAway();
    const lent = loan.read(first + place) as unknown as ByName;
    for (const [name, value] of Object.entries(this.attributes[place])) {
      if (name in own && value === own[name]) (lent[name] as Float32Array).set(value);
      else lent[name] = value;
    }
    loan.write(first + place);
    this.attributes[place] = Object.assign(new Attribute(), own);
  }
}

/**
 * esbuild makes `vec3` an object of getters, which V8 keeps as a hash table and searches at every
 * call. It gives the object a fixed layout once it is walked as a prototype. Nothing else changes.
 */
function quickenGlMatrix(): void {
  for (const functions of [vec3, vec4]) for (const name in Object.create(functions)) void name;
}
