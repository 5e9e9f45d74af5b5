// How a material blends, and its picture. The shaders of three.quarks heed little else of it.
import { show } from '../../core/check.js';
import type { Blend, Pixels } from '../../core/types.js';
import { clamp } from '../values.js';
import type { Entry } from './entry.js';
import type { Scene, System } from './scene.js';
import { MODE } from './source.js';
import { type Opacity, readPicture, shaded } from './texture.js';
import type { Note } from './values.js';

/** By the numbers that three.js has for them. */
const [NONE, NORMAL, ADDITIVE, SUBTRACTIVE, MULTIPLY, CUSTOM] = [0, 1, 2, 3, 4, 5];
const [ADD, REVERSE_SUBTRACT] = [100, 102];
const [ZERO, ONE, SRC, ONE_MINUS_SRC, ALPHA, ONE_MINUS_ALPHA] = [200, 201, 202, 203, 204, 205];
const [DST, ONE_MINUS_DST] = [208, 209];
const [BACK_SIDE, DOUBLE_SIDE] = [1, 2];
const REPEAT = 1000;

/** screen = source × particle + destination × screen, or with the first term subtracted. */
type Factors = [equation: number, source: number, destination: number];

/** Those that are one of our blends. The last few are near one, and say how they differ. */
const BLENDS: [...Factors, Blend, differs?: string][] = [
  [ADD, ALPHA, ONE_MINUS_ALPHA, 'alpha'],
  [ADD, ALPHA, ONE, 'additive'],
  [ADD, ONE, ONE, 'additive'],
  [ADD, ONE, ZERO, 'none'],
  [ADD, DST, ZERO, 'multiply'],
  [ADD, ZERO, SRC, 'multiply'],
  [ADD, DST, ONE_MINUS_ALPHA, 'multiply'],
  [ADD, ONE, ONE_MINUS_SRC, 'screen'],
  [ADD, ONE_MINUS_DST, ONE, 'screen'],
  [REVERSE_SUBTRACT, ALPHA, ONE, 'subtract'],
  [REVERSE_SUBTRACT, ONE, ONE, 'subtract'],
  [ADD, ONE, ONE_MINUS_ALPHA, 'alpha', 'is premultiplied, but fades out where it would glow'],
  [ADD, ZERO, ONE_MINUS_SRC, 'subtract', 'subtracts its colour, not that share of the scene'],
];

export interface Material {
  blend: Blend;
  opacity: Opacity;
  depthWrite: boolean;
  /** Nothing if the picture is missing. With no map at all, a quad is a plain square. */
  texture: Pixels | 'square' | undefined;
  repeats: boolean;
  side: 'front' | 'back' | 'both';
  /** Set if the scene's lights shine on it. */
  litColor?: number[];
}

export async function readMaterial({ ps, note }: System, scene: Scene): Promise<Material> {
  // Version 1 has no materials, and keeps these keys in the system itself.
  const isOwn = ps.get('material').exists;
  const material = isOwn ? scene.find('materials', ps.get('material')) : ps;
  if (!material.exists) note('has a material that the file does not hold');
  if (!/^($|Mesh|Line|Points|Sprite|Shadow|(Raw)?Shader)/.test(material.type)) {
    note(`has a material of the unknown type ${show(material.type)}, which is read as a basic one`);
  }
  const map = material.get(isOwn ? 'map' : 'texture');
  const isTransparent = material.get('transparent').flag(!isOwn || !material.exists);
  const blending = isOwn || map.exists ? material.get('blending').number(NORMAL) : ADDITIVE;

  const factors = factorsOf(material, blending === NORMAL && !isTransparent ? NONE : blending);
  const [, , , blend, differs] = BLENDS.find((one) => factors?.every((x, i) => x === one[i])) ?? [];
  if (!blend) note('has a custom blending, and is blended by its alpha');
  if (differs) note(differs);
  if (material.get('alphaTest').number(0) > 0.05) note('has an alpha test, which is left out');
  if (!material.get('depthTest').flag(true)) note('has no depth test, but the scene will hide it');

  const mode = ps.get('renderMode').number(MODE.billboard);
  const isLit = mode === MODE.mesh && /^Mesh(Standard|Physical)Material$/.test(material.type);
  const isByRed = material.get('defines').get('USE_COLOR_AS_ALPHA').exists;
  const heedsAlpha =
    !blend || blend === 'none' || factors!.some((x) => x === ALPHA || x === ONE_MINUS_ALPHA);
  const opacity = !heedsAlpha ? 'full' : isByRed && !isLit && mode !== MODE.trail ? 'red' : 'alpha';

  const texture = scene.find('textures', map);
  const pixels = map.exists ? await readPicture(texture, scene, note) : undefined;
  const reading = { opacity, encodes: isLit, isPremultiplied: factors?.[1] !== ALPHA } as const;
  const side = material.get('side').number(isOwn ? 0 : DOUBLE_SIDE);
  return {
    blend: blend ?? 'alpha',
    opacity,
    depthWrite: !isTransparent,
    texture: map.exists ? pixels && shaded(pixels, texture, reading) : 'square',
    repeats: texture.get('wrap').numbers().includes(REPEAT),
    side: side === DOUBLE_SIDE ? 'both' : side === BACK_SIDE ? 'back' : 'front',
    litColor: isLit ? litColorOf(material, texture, note) : undefined,
  };
}

/** As three.js sets them. The shaders of three.quarks do not premultiply, whatever a material says. */
function factorsOf(material: Entry, blending: number): Factors | undefined {
  const isPremultiplied = material.get('premultipliedAlpha').flag();
  const source = isPremultiplied ? ONE : ALPHA;
  const known: Record<number, Factors> = {
    [NONE]: [ADD, ONE, ZERO],
    [NORMAL]: [ADD, source, ONE_MINUS_ALPHA],
    [ADDITIVE]: [ADD, source, ONE],
    [SUBTRACTIVE]: [ADD, ZERO, ONE_MINUS_SRC],
    [MULTIPLY]: [ADD, DST, isPremultiplied ? ONE_MINUS_ALPHA : ZERO],
    [CUSTOM]: [
      material.get('blendEquation').number(ADD),
      material.get('blendSrc').number(ALPHA),
      material.get('blendDst').number(ONE_MINUS_ALPHA),
    ],
  };
  return known[blending];
}

/** A lit material is drawn by three.js itself, which heeds all of its keys. */
function litColorOf(material: Entry, texture: Entry, note: Note): number[] {
  const others = Object.keys(material.value!).filter(
    (key) => /^emissive$|Map$/.test(key) && material.get(key).flag(),
  );
  if (others.length > 0) note(`has these keys of its material left out: ${show(others)}`);
  const isMoved =
    texture.get('offset').numbers().some(Boolean) ||
    texture.get('rotation').flag() ||
    texture
      .get('repeat')
      .numbers()
      .some((x) => x !== 1);
  if (isMoved) note("has its picture's offset, repeat and rotation left out");

  const color = material.get('color').number(0xffffff);
  const rgb = [16, 8, 0].map((shift) => ((color >> shift) & 255) / 255);
  return [...rgb, clamp(material.get('opacity').number(1), 0, 1)];
}
