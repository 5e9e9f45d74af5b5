// A live figure: pictures, then controls, then readouts, above the caption that the page gives it.
//
//     <figure id="snow"><figcaption>…</figcaption></figure>
//
//     figure('snow', (parts) => {
//       const stage = parts.stage('Falling snow');
//       const size = parts.slider('size', 'Size', { value: 1, min: 0, max: 2, step: 0.1 });
//       return { update(dt) { … }, draw() { … } };
//     });
import { element, messageOf } from '../../site/dom.js';
import { STEP } from '../../site/player.js';
import './course.js';
import { Parts } from './parts.js';

export interface Show {
  /** Moves on by `dt` seconds. A figure that has this gets Play and Step. */
  update?(dt: number): void;
  /** What Step does, if not one `update` of a sixtieth of a second. */
  step?(): void;
  /** Runs after each update, each use of a control, and each change of size. */
  draw(): void;
  /** Seconds that are played before the first picture, so that it is a full one. */
  warmUp?: number;
}

/** So that a stall is a pause and not a jump. */
const LONGEST_FRAME = 0.1;

/** Fills the `<figure>` that has this id. What goes wrong, such as no WebGL, is shown in it. */
export function figure(id: string, build: (parts: Parts) => Show): void {
  const holder = document.getElementById(id)!;
  const alert = element('div', { className: 'alert', role: 'alert' });
  const complain = (error: unknown): void => {
    alert.textContent = `This figure cannot run. ${messageOf(error)}`;
  };
  const parts = new Parts();
  holder.prepend(alert, parts.element);
  try {
    run(parts, build(parts), complain);
  } catch (error) {
    parts.element.remove();
    complain(error);
  }
}

/** Asks for frames only while there is something new to show. */
function run(parts: Parts, show: Show, complain: (error: unknown) => void): void {
  const { player, element: form } = parts;
  let isOnScreen = false;
  let request = 0;
  let last: number | undefined;

  function frame(now: number): void {
    const isPlaying = show.update !== undefined && isOnScreen && !player.paused;
    const elapsed = Math.min((now - (last ?? now)) / 1000, LONGEST_FRAME);
    last = isPlaying ? now : undefined;
    request = 0;
    try {
      const dt = player.take(isPlaying ? elapsed : 0);
      if (!player.paused && dt > 0) show.update?.(dt);
      for (let steps = player.paused ? Math.round(dt / STEP) : 0; steps > 0; steps--) {
        if (show.step) show.step();
        else show.update?.(STEP);
      }
      if (!parts.isLost) show.draw();
      if (isPlaying) wake();
    } catch (error) {
      complain(error);
    }
  }

  function wake(): void {
    request ||= requestAnimationFrame(frame);
  }

  if (show.update) parts.addPlayer();
  for (let left = Math.round((show.warmUp ?? 0) / STEP); left > 0; left--) show.update?.(STEP);

  parts.redraw = wake;
  for (const type of ['input', 'click', 'webglcontextrestored']) {
    form.addEventListener(type, wake, { capture: true });
  }
  new ResizeObserver(wake).observe(form);
  new IntersectionObserver((entries) => {
    isOnScreen = entries.at(-1)!.isIntersecting;
    if (isOnScreen) wake();
  }).observe(form);
}
