// Draws the solid things of a scene with regl: one sun, one lamp, and fog.
import { type Camera, createDevice, type Device, loadTexture } from 'psystem';
import type { DrawCommand, Regl } from 'regl';
import type { Solid } from './shapes.js';

export interface Light {
  ambient: number[];
  sun: number[];
  /** The colour of a lamp that stands at (0, 1.5, 0). */
  lamp: number[];
  /** Red, green, blue, and how much of the view one unit of distance hides. */
  fog: number[];
}

/** A picture that is laid over a solid from above, once every `size` units. */
export interface Tiles {
  picture: URL;
  size: number;
}

export const solidVert = `
  attribute vec3 position, normal, color;
  uniform mat4 view, projection;
  varying vec3 place, facing, paint;
  void main() {
    place = position;
    facing = normal;
    paint = color;
    gl_Position = projection * view * vec4(position, 1.0);
  }`;

const frag = `
  precision highp float;
  uniform vec3 eye, ambient, sun, lamp;
  uniform vec4 fog;
  uniform sampler2D tiles;
  uniform float tileSize;
  varying vec3 place, facing, paint;
  void main() {
    // light = ambient + sun (n . s) + lamp (n . l) / (1 + d^2 / 20)
    vec3 n = normalize(facing), toLamp = vec3(0.0, 1.5, 0.0) - place;
    vec3 light = ambient + sun * max(dot(n, vec3(-0.48, 0.64, 0.6)), 0.0)
      + lamp * max(0.2 + dot(n, normalize(toLamp)), 0.0) / (1.0 + dot(toLamp, toLamp) / 20.0);
    vec3 color = paint * texture2D(tiles, place.xz / tileSize).rgb * light;
    gl_FragColor = vec4(mix(fog.rgb, color, exp(-fog.a * distance(place, eye))), 1.0);
  }`;

/** Returns a function that draws the solid. `light` is read in every frame, so it may change. */
export function createSolid(
  regl: Regl,
  camera: Camera,
  light: Light,
  solid: Solid,
  tiles?: Tiles,
): DrawCommand {
  const buffer = regl.buffer(solid.length);
  const texture = regl.texture();
  const fill = async (): Promise<void> => {
    buffer(new Float32Array(solid));
    texture([[[255, 255, 255, 255]]]);
    if (!tiles) return;
    const { width, height, data } = await loadTexture(tiles.picture);
    texture({ width, height, data, wrap: 'repeat', min: 'mipmap', mag: 'linear' });
  };
  void fill();
  // After a context loss, regl's buffers and textures come back empty.
  regl.on('restore', fill);

  const field = (offset: number): object => ({ buffer, offset, stride: 36 });
  return regl({
    vert: solidVert,
    frag,
    attributes: { position: field(0), normal: field(12), color: field(24) },
    uniforms: {
      view: () => camera.view,
      projection: () => camera.projection,
      eye: () => camera.position,
      ambient: () => light.ambient,
      sun: () => light.sun,
      lamp: () => light.lamp,
      fog: () => light.fog,
      tiles: texture,
      tileSize: tiles?.size ?? 1,
    },
    count: solid.length / 9,
  });
}

/** A device with smooth edges, and a function that clears it and fits the camera to it. */
export function createStage(
  canvas: HTMLCanvasElement,
  camera: Camera,
  background: number[],
): { device: Device; clear(): void } {
  const device = createDevice(canvas, { antialias: true });
  const clear = (): void => {
    device.clear([background[0], background[1], background[2], 1]);
    camera.aspect = device.width / device.height;
  };
  return { device, clear };
}
