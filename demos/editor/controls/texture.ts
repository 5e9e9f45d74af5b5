import { loadTexture, parseEffect, type Pixels, serializeEffect } from 'psystem';
import { element } from '../../site/dom.js';
import { chooseFiles } from '../files.js';
import { attempt } from '../messages.js';
import type { Slot } from '../slot.js';
import { div, labelOf, select, smallButton } from './inputs.js';

const OWN = 'your own';

/** The least effect that can carry a texture into the file's form, and out of it. */
const CARRIER = { emit: { rate: 1 }, life: 1 };

/** Puts picture files in a slot. Several become a list of frames. */
export async function setTexture(slot: Slot, files: File[]): Promise<void> {
  const frames = await Promise.all(files.map(loadTexture));
  const texture = frames.length === 1 ? frames[0] : frames;
  const text = serializeEffect({ ...CARRIER, draw: { type: 'point', texture } });
  slot.reshape(JSON.parse(text).draw.texture);
}

function thumbnail(packed: object): HTMLElement {
  const file = { version: 1, ...CARRIER, draw: { type: 'point', texture: packed } };
  const { width, height, data } = (parseEffect(JSON.stringify(file)).draw as { texture: Pixels })
    .texture;
  const title = `${width} × ${height}`;
  const canvas = element('canvas', { width, height, title, role: 'img', ariaLabel: title });
  canvas.getContext('2d')!.putImageData(new ImageData(new Uint8ClampedArray(data), width), 0, 0);
  return canvas;
}

export function textureControl(slot: Slot): HTMLElement {
  const names = slot.schema.anyOf![0].enum!;
  const { value } = slot;
  const chosen = typeof value === 'string' ? value : OWN;
  const choices = chosen === OWN ? [...names, OWN] : names;
  const pictures = [value].flat().filter((frame) => typeof frame === 'object') as object[];
  const browse = (): void =>
    chooseFiles({ multiple: true }, (files) => attempt(() => setTexture(slot, files)));
  return div(
    'inputs texture',
    ...pictures.slice(0, 3).map(thumbnail),
    select(slot.name, labelOf(slot), choices, chosen, (name) => slot.reshape(name)),
    smallButton(
      'Picture…',
      `${slot.name}:file`,
      'Choose a picture, or drop one on the page',
      browse,
    ),
  );
}
