import { createCanvas, toPixels } from '../core/pixels.js';
import type { Pixels } from '../core/types.js';
import { FileFault, type ImageFile } from './file.js';

/** One context reads every picture, since a page may have only a few. */
let reader: WebGLRenderingContext | null = null;

/**
 * Asks for the numbers that the file holds: not multiplied by alpha, and with no colour profile.
 * WebKit does not promise them: see docs/textures.md.
 */
export async function decodeInBrowser(file: ImageFile): Promise<Pixels> {
  if (typeof createImageBitmap !== 'function') {
    throw new FileFault(
      `is a ${file.format} file, which takes a browser to decode. Here only BMP, TGA and DDS can be read`,
    );
  }
  const bitmap = await createImageBitmap(new Blob([file.bytes as BlobPart]), {
    premultiplyAlpha: 'none',
    colorSpaceConversion: 'none',
  }).catch(() => file.damaged('the browser cannot decode it'));
  try {
    return readThroughWebGL(bitmap) ?? toPixels(bitmap);
  } finally {
    bitmap.close();
  }
}

/**
 * A 2D canvas stores colour × alpha in bytes, which wipes out the colour of faint texels. A
 * texture keeps it. Gives nothing where WebGL is missing, or cannot hold the picture.
 */
function readThroughWebGL(bitmap: ImageBitmap): Pixels | undefined {
  if (!reader || reader.isContextLost()) reader = createCanvas(1, 1).getContext('webgl');
  const gl = reader;
  const { width, height } = bitmap;
  if (!gl || Math.max(width, height) > gl.getParameter(gl.MAX_TEXTURE_SIZE)) return undefined;

  const data = new Uint8Array(4 * width * height);
  const texture = gl.createTexture();
  const framebuffer = gl.createFramebuffer();
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.pixelStorei(gl.UNPACK_COLORSPACE_CONVERSION_WEBGL, gl.NONE);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, bitmap);
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, data);
  gl.deleteFramebuffer(framebuffer);
  gl.deleteTexture(texture);
  return gl.getError() === gl.NO_ERROR && !gl.isContextLost() ? { width, height, data } : undefined;
}
