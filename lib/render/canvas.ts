import type { GL } from './webgl.js';

export type Canvas = HTMLCanvasElement | OffscreenCanvas;

/** WebGL 2 where there is one, or else WebGL 1, unless `version` asks for one of them. */
export function openContext(canvas: Canvas, version: 1 | 2 | undefined, antialias: boolean): GL {
  const open = (name: string): GL | null =>
    (canvas as HTMLCanvasElement).getContext(name, { antialias }) as GL | null;
  const gl = (version === 1 ? null : open('webgl2')) ?? (version === 2 ? null : open('webgl'));
  if (gl) return gl;
  throw new Error(
    `psystem: this canvas gives no WebGL${version ? ` ${version}` : ''} context. ` +
      'WebGL may be missing or turned off, or the canvas may have a context of another kind',
  );
}

/** True for a canvas that is laid out on a page. Any other keeps the size that it is given. */
export function isOnPage(canvas: Canvas): canvas is HTMLCanvasElement {
  return 'clientWidth' in canvas && canvas.clientWidth > 0 && canvas.clientHeight > 0;
}

/** Gives a canvas one pixel for each of the screen's, so that nothing is blurred or stretched. */
export class CanvasFitter {
  // Reading a style allocates, so the padding is measured again only when the size changes.
  private readonly seen = { width: 0, height: 0, paddingX: 0, paddingY: 0 };

  fit(canvas: HTMLCanvasElement, pixelRatio: number): void {
    const { clientWidth, clientHeight } = canvas;
    const { seen } = this;
    if (seen.width !== clientWidth || seen.height !== clientHeight) this.measure(canvas);
    const width = Math.max(Math.round((clientWidth - seen.paddingX) * pixelRatio), 1);
    const height = Math.max(Math.round((clientHeight - seen.paddingY) * pixelRatio), 1);
    if (canvas.width === width && canvas.height === height) return;

    const { width: cssWidth, height: cssHeight } = getComputedStyle(canvas);
    canvas.width = width;
    canvas.height = height;
    // With no size in CSS, a canvas is as large as its pixels, and would grow again every frame.
    if (canvas.clientWidth !== clientWidth || canvas.clientHeight !== clientHeight) {
      canvas.style.aspectRatio = `${parseFloat(cssWidth)} / ${parseFloat(cssHeight)}`;
      if (canvas.clientWidth !== clientWidth) canvas.style.width = cssWidth;
    }
  }

  private measure(canvas: HTMLCanvasElement): void {
    const { paddingLeft, paddingRight, paddingTop, paddingBottom } = getComputedStyle(canvas);
    this.seen.width = canvas.clientWidth;
    this.seen.height = canvas.clientHeight;
    this.seen.paddingX = parseFloat(paddingLeft) + parseFloat(paddingRight);
    this.seen.paddingY = parseFloat(paddingTop) + parseFloat(paddingBottom);
  }
}
