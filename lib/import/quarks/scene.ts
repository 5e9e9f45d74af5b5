// Finds the emitters in the file's tree of objects, each with its place in the whole.
import { mat4, quat } from 'gl-matrix';
import { refuse, show } from '../../core/check.js';
import { MAX_VALUES } from '../../files/format.js';
import type { Context, Tree } from '../format.js';
import { Entry, type Triple } from './entry.js';
import { readGeometry } from './geometry.js';
import type { Geometry } from './surfaces.js';
import type { Note } from './values.js';

/** Objects of three.js that show something by themselves. */
const DRAWN = /Mesh$|^(Line|Points|PointCloud|Sprite)/;
const MAX_EMITTERS = 1024;
/** Every key that a system has had. A later three.quarks may add more. */
const KEYS = new Set(
  `version autoDestroy looping prewarm duration maxParticle shape behaviors worldSpace onlyUsedByOther
  startLife startSpeed startRotation startSize startColor startLength startTileIndex
  emissionOverTime emissionOverDistance emissionBursts instancingGeometry renderOrder renderMode
  rendererEmitterSettings speedFactor material texture blending transparent layers uTileCount
  vTileCount blendTiles softParticles softFarFade softNearFade`.split(/\s+/),
);

export interface Placement {
  position: Triple;
  rotation: quat;
  scale: Triple;
}

/** A particle system, which the file holds as the `ps` of an emitter. */
export interface System {
  uuid: string;
  ps: Entry;
  behaviors: Entry[];
  placement: Placement;
  isWorld: boolean;
  isVisible: boolean;
  note: Note;
}

type Shelf = 'geometries' | 'materials' | 'textures' | 'images';

export class Scene {
  readonly systems: System[] = [];
  /** When a prefab starts each emitter, and for how long, by the emitter's uuid. */
  readonly cues = new Map<string, { start: number; duration: number }>();
  private readonly file: Entry;
  private readonly shelves = new Map<Shelf, Map<unknown, Entry>>();
  private numbers = 0;

  constructor(
    tree: Tree,
    readonly context: Context,
  ) {
    this.file = new Entry(tree, 'file');
    this.visit(this.file.get('object'), identity());
  }

  /** What a uuid refers to. If the file does not have it, the entry does not exist. */
  find(shelf: Shelf, uuid: Entry): Entry {
    if (!this.shelves.has(shelf)) {
      const all = this.file.get(shelf).list(Infinity);
      this.shelves.set(shelf, new Map(all.map((one) => [one.get('uuid').text(), one])));
    }
    return this.shelves.get(shelf)!.get(uuid.value) ?? new Entry(undefined, uuid.path);
  }

  geometry(uuid: Entry): Geometry | undefined {
    const entry = this.find('geometries', uuid);
    const geometry = readGeometry(entry);
    for (const list of Object.values(geometry ?? {})) this.spend(list.length);
    return geometry;
  }

  /** A description holds a mesh or a picture once for each use, so each use counts. */
  spend(numbers: number): void {
    this.numbers += numbers;
    if (this.numbers <= MAX_VALUES) return;
    refuse('the numbers in all meshes and data textures', `at most ${MAX_VALUES}`, this.numbers);
  }

  private visit(object: Entry, above: mat4): void {
    const matrix = mat4.multiply(identity(), above, matrixOf(object));
    const name = object.get('name').text() || `number ${this.systems.length + 1}`;
    const { notes } = this.context;

    if (object.type === 'ParticleEmitter') {
      const ps = object.get('ps');
      if (!ps.exists) refuse(ps.path, 'a particle system', ps.value);
      const count = this.systems.push({
        uuid: object.get('uuid').text(),
        ps,
        behaviors: ps.get('behaviors').list(),
        placement: decompose(matrix),
        isWorld: ps.get('worldSpace').flag(),
        // One renderer draws for all emitters, and heeds no group above them.
        isVisible: object.get('visible').flag(true),
        note: (what) => notes.add(`The emitter ${show(name)} ${what}.`),
      });
      const unknown = Object.keys(ps.value!).filter((key) => !KEYS.has(key) && ps.get(key).value);
      if (unknown.length > 0) this.systems[count - 1].note(`has unknown keys: ${show(unknown)}`);
      if (count > MAX_EMITTERS) refuse('the number of emitters', `at most ${MAX_EMITTERS}`, count);
    } else if (DRAWN.test(object.type) && object.get('visible').flag(true)) {
      const which = object.get('name').text() || object.type;
      notes.add(`The object ${show(which)} is left out: it is not made of particles.`);
    }

    const cues = object.get('animationData').list();
    for (const cue of cues.filter(({ type }) => type === 'ps')) {
      const uuid = cue.get('targetUUID').text();
      if (this.cues.has(uuid)) notes.add('An emitter that a prefab restarts plays only once.');
      const [start, duration] = ['startTime', 'duration'].map((key) => cue.get(key).number(0, 0));
      if (!this.cues.has(uuid)) this.cues.set(uuid, { start, duration });
    }
    if (cues.some(({ type }) => type !== 'ps') || object.get('animations').list().length > 0) {
      notes.add('Animation clips are left out, so the emitters stand still.');
    }
    for (const child of object.get('children').list(Infinity)) this.visit(child, matrix);
  }
}

/** In doubles, where gl-matrix would make floats. */
const identity = (): mat4 => mat4.identity([] as unknown as mat4);

function matrixOf(object: Entry): mat4 {
  if (object.get('matrix').exists) return object.get('matrix').numbers(16) as unknown as mat4;
  const rotation = quat.create();
  const angles = object.get('rotation').list().slice(0, 3);
  const turns = [quat.rotateX, quat.rotateY, quat.rotateZ];
  angles.forEach((angle, i) => turns[i](rotation, rotation, angle.number(0)));
  if (object.get('quaternion').exists) quat.copy(rotation, object.get('quaternion').numbers(4));
  const position = object.get('position').vector([0, 0, 0]);
  const scale = object.get('scale').vector([1, 1, 1]);
  return mat4.fromRotationTranslationScale(identity(), rotation, position, scale);
}

/** M = translation × rotation × scale. As in three.js, a mirror image has a negative x scale. */
function decompose(m: mat4): Placement {
  const scale = [0, 4, 8].map((at) => Math.hypot(m[at], m[at + 1], m[at + 2])) as Triple;
  if (mat4.determinant(m) < 0) scale[0] *= -1;
  const axes = scale.flatMap((length, i) =>
    [0, 1, 2].map((row) => (length ? m[4 * i + row] / length : Number(row === i))),
  );
  const rotation = quat.fromMat3([0, 0, 0, 1], axes);
  return { position: [m[12], m[13], m[14]], rotation: quat.normalize(rotation, rotation), scale };
}
