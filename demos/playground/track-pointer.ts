import type { ScreenPointer } from './worker.js';

/** Gives a function to call once a frame. A click between two frames still counts for one. */
export function trackPointer(canvas: HTMLCanvasElement): () => ScreenPointer {
  let [x, y, isDown, wasPressed] = [0, 0, false, false];

  function follow(event: PointerEvent): void {
    if (!event.isPrimary) return;
    const { left, top, width, height } = canvas.getBoundingClientRect();
    // A drag may leave the picture, and from far enough out its ray would miss the plane.
    const clamp = (value: number): number => Math.min(Math.max(value, -1), 1);
    x = clamp((2 * (event.clientX - left)) / width - 1);
    y = clamp(1 - (2 * (event.clientY - top)) / height);
    isDown = (event.buttons & 1) === 1;
    wasPressed ||= isDown && event.type === 'pointerdown';
  }

  canvas.addEventListener('pointerdown', (event) => {
    canvas.setPointerCapture(event.pointerId);
    follow(event);
  });
  canvas.addEventListener('pointermove', follow);
  canvas.addEventListener('pointerup', follow);
  canvas.addEventListener('pointercancel', () => (isDown = false));

  return () => {
    const pointer = { x, y, isDown: isDown || wasPressed };
    wasPressed = false;
    return pointer;
  };
}
