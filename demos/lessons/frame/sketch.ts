// Diagrams as inline SVG. They are drawn in CSS pixels, so their text is as large on any screen.

/** Colours that can be told apart on the paper, by the colour-blind too. */
export const INK = {
  blue: '#0b62c4',
  orange: '#d55e00',
  green: '#00875f',
  purple: '#a23b9c',
  grey: '#77746d',
};

type Attributes = Record<string, string | number>;

/** Makes an SVG element. Strings among the children become text. */
export function svg(
  tag: string,
  attributes: Attributes,
  ...children: (Node | string)[]
): SVGElement {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

export function text(x: number, y: number, words: string, more: Attributes = {}): SVGElement {
  return svg('text', { x, y, ...more }, words);
}

/** A line through points, each an [x, y]. */
export function line(points: number[][], stroke: string, more: Attributes = {}): SVGElement {
  const list = points.map(([x, y]) => `${x.toFixed(1)},${y.toFixed(1)}`).join(' ');
  return svg('polyline', { points: list, stroke, fill: 'none', ...more });
}

export class Sketch {
  readonly element: SVGElement;

  /** `label` describes it to a screen reader. Without one it is decoration. */
  constructor(label?: string) {
    const described: Attributes = label
      ? { role: 'img', 'aria-label': label }
      : { 'aria-hidden': 'true' };
    this.element = svg('svg', { class: 'sketch', ...described });
  }

  get width(): number {
    return this.element.clientWidth;
  }

  get height(): number {
    return this.element.clientHeight;
  }

  /** Replaces all that it shows. */
  draw(...shapes: (SVGElement | SVGElement[])[]): void {
    this.element.replaceChildren(...shapes.flat());
  }

  /** Calls `move` with the pointer's place while it is down. Offer a slider for the keyboard too. */
  onDrag(move: (x: number, y: number) => void): void {
    const { element } = this;
    const follow = ({ pointerId, clientX, clientY }: PointerEvent): void => {
      const { left, top } = element.getBoundingClientRect();
      if (element.hasPointerCapture(pointerId)) move(clientX - left, clientY - top);
    };
    element.classList.add('draggable');
    element.addEventListener('pointermove', follow);
    element.addEventListener('pointerdown', (event) => {
      element.setPointerCapture(event.pointerId);
      // A finger may only be starting to scroll the page.
      if (event.pointerType !== 'touch') follow(event);
    });
  }
}
