// The student's program runs here, so that the page can always stop it. It gets a canvas, and a
// clock that the figure's Play and Step control.
import { parse } from 'acorn';
import { asSourceError, type Problem, SourceError } from '../../playground/problem.js';
import { serve } from '../../playground/serve.js';
import { FILE, lineIn } from '../../playground/stack.js';
import { messageOf } from '../../site/dom.js';
import { ShaderError, watch } from './watch-gl.js';

export type Requests = typeof requests;

/** By then both buffers have been read and written. */
const WATCHED_FRAMES = 3;

let canvas: OffscreenCanvas;
let gl: WebGL2RenderingContext;
const waiting: FrameRequestCallback[] = [];
let frames = 0;
let now = 0;

const requests = {
  open(side: number): void {
    canvas = new OffscreenCanvas(side, side);
    const context = canvas.getContext('webgl2', { antialias: false });
    if (!context) throw new Error('This browser has no WebGL 2');
    gl = context;
  },

  load(text: string): void {
    try {
      // A browser's own syntax errors do not all say where they are.
      parse(text, { ecmaVersion: 'latest', locations: true });
    } catch (error) {
      throw asSourceError(error);
    }
    const watched = watch(gl, text, () => frames < WATCHED_FRAMES);
    const standIn = { width: canvas.width, height: canvas.height, getContext: () => watched };
    const head = "(function (document, requestAnimationFrame) { 'use strict'; ";
    (0, eval)(`${head}${text}\n})\n//# sourceURL=${FILE}`)(
      { querySelector: () => standIn },
      (callback: FrameRequestCallback) => waiting.push(callback),
    );
  },

  /** No picture once the program has stopped asking for frames, so that its last one stays. */
  frame(steps: number[]): { picture?: ImageBitmap } {
    if (frames > 0 && waiting.length === 0) return {};
    for (const dt of steps) {
      now += 1000 * dt;
      for (const callback of waiting.splice(0)) callback(now);
      frames++;
    }
    if (gl.isContextLost()) throw new Error('The WebGL context was lost. Press Run');
    return { picture: canvas.transferToImageBitmap() };
  },
};

function explain(error: unknown): Problem {
  if (!(error instanceof Error)) return { message: messageOf(error) };
  const own = error instanceof SourceError || error instanceof ShaderError ? error.line : undefined;
  const kind = error.name === 'Error' ? '' : `${error.name}: `;
  return { message: kind + error.message.replaceAll('\0', '').trim(), line: own ?? lineIn(error) };
}

serve(requests, explain);
