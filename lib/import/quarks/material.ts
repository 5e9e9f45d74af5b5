// How a material blends, and its picture. The shaders of three.quarks heed little else of it.
import { checkInteger, isRecord } from '../../core/check.js';
import { MAX_TEXTURE_SIDE } from '../../core/limits.js';
import type { Blend, Pixels } from '../../core/types.js';
import { rearrange } from '../pictures/edit.js';
import type { Entry } from './entry.js';
import type { Scene, System } from './scene.js';

/** By the numbers that three.js has for them. */
const BLENDINGS: Blend[] = ['none', 'alpha', 'additive', 'subtract', 'multiply'];
const [NORMAL, ADDITIVE, CUSTOM] = [1, 2, 5];
const [ADD, REVERSE_SUBTRACT] = [100, 102];
const [ZERO, ONE, SRC, ONE_MINUS_SRC, ALPHA, ONE_MINUS_ALPHA] = [200, 201, 202, 203, 204, 205];
const [DST, ONE_MINUS_DST] = [208, 209];
const [BACK_SIDE, DOUBLE_SIDE] = [1, 2];
const REPEAT = 1000;

const CUSTOM_BLENDINGS: [equation: number, source: number, destination: number, Blend][] = [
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
];

export interface Material {
  blend: Blend;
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
  const map = material.get(isOwn ? 'map' : 'texture');
  const isTransparent = material.get('transparent').flag(!isOwn || !material.exists);
  const blending = isOwn || map.exists ? material.get('blending').number(NORMAL) : ADDITIVE;

  let blend: Blend | undefined = BLENDINGS[blending];
  if (blending === NORMAL && !isTransparent) blend = 'none';
  if (blending === CUSTOM) blend = customBlend(material);
  if (!blend) note('has a custom blending, and is blended by its alpha');
  if (material.get('alphaTest').number(0) > 0.05) note('has an alpha test, which is left out');
  if (!material.get('depthTest').flag(true)) note('has no depth test, but the scene will hide it');

  const texture = scene.find('textures', map);
  const side = material.get('side').number(isOwn ? 0 : DOUBLE_SIDE);
  const color = material.get('color').number(0xffffff);
  const isLit = /^Mesh(Standard|Physical)Material$/.test(material.type);
  return {
    blend: blend ?? 'alpha',
    depthWrite: !isTransparent,
    texture: map.exists ? await readPicture(texture, scene, note) : 'square',
    repeats: texture.get('wrap').numbers().includes(REPEAT),
    side: side === DOUBLE_SIDE ? 'both' : side === BACK_SIDE ? 'back' : 'front',
    litColor: isLit ? [16, 8, 0].map((shift) => ((color >> shift) & 255) / 255) : undefined,
  };
}

function customBlend(material: Entry): Blend | undefined {
  const given = [
    material.get('blendEquation').number(ADD),
    material.get('blendSrc').number(ALPHA),
    material.get('blendDst').number(ONE_MINUS_ALPHA),
  ];
  return CUSTOM_BLENDINGS.find((known) => given.every((x, i) => x === known[i]))?.[3];
}

async function readPicture(
  texture: Entry,
  scene: Scene,
  note: System['note'],
): Promise<Pixels | undefined> {
  const url = scene.find('images', texture.get('image')).get('url');
  if (typeof url.value !== 'string' && !isRecord(url.value)) {
    note('has a picture that the file neither holds nor names');
    return undefined;
  }
  const isData = isRecord(url.value);
  const pixels = isData ? readData(url) : await scene.context.pictures.named(url.text());
  if (isData && !pixels) note('has a data texture that is not of RGBA bytes, and is left out');
  if (isData && pixels) scene.spend(pixels.data.length);
  if (!pixels || texture.get('flipY').flag(!isData)) return pixels;
  const { width, height } = pixels;
  return rearrange(
    pixels,
    [width, height],
    (x) => x,
    (y) => height - 1 - y,
  );
}

function readData(url: Entry): Pixels | undefined {
  const [width, height] = [url.get('width'), url.get('height')].map(({ path, value }) =>
    checkInteger(path, value, 1, MAX_TEXTURE_SIDE),
  );
  const data = url.get('data').numbers();
  const isRgba = /^Uint8/.test(url.type) && data.length === 4 * width * height;
  return isRgba ? { width, height, data: Uint8Array.from(data) } : undefined;
}
