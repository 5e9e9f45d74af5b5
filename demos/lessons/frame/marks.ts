// Marks to lay over a stage. Points are [x, y], in pixels.
import { line, svg, text } from './sketch.js';

/** Colours that can be told apart on the night sky. */
export const GLOW = { yellow: '#ffd54a', blue: '#5cb3ff', green: '#5fe0a0', grey: '#4a5060' };

export function dot([cx, cy]: number[], r: number, fill: string): SVGElement {
  return svg('circle', { cx, cy, r, fill });
}

export function ring([cx, cy]: number[], r: number, stroke: string): SVGElement {
  return svg('circle', { cx, cy, r, stroke, fill: 'none', class: 'dashes' });
}

/** Words that are centred just above a point. */
export function label([x, y]: number[], words: string, above = 14): SVGElement {
  return text(x, y - above, words, { 'text-anchor': 'middle' });
}

export function arrow(from: number[], to: number[], color: string, width = 2): SVGElement {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const head = Math.min(4 * width, Math.hypot(dx, dy) / 2);
  const barb = (turn: number): number[] => {
    const angle = Math.atan2(dy, dx) + turn;
    return [to[0] - head * Math.cos(angle), to[1] - head * Math.sin(angle)];
  };
  return line([from, to, barb(0.45), to, barb(-0.45)], color, { 'stroke-width': width });
}
