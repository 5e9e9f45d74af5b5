import { button, element } from '../../site/dom.js';
import { Player } from '../../site/player.js';
import { choice, type Control, type Range, slider, toggle } from './controls.js';
import { type Axis, Plot } from './plot.js';
import { Sketch } from './sketch.js';
import { Stage } from './stage.js';

/** Panes stand side by side where there is room, and one under another where there is not. */
export interface Layout {
  /** A heading over the pane. */
  title?: string;
  /** In pixels. Default: 320 for a stage or a plot, and a little less on a phone. */
  height?: number;
  /** Takes a row of its own. */
  wide?: boolean;
  /** The width in pixels below which it moves to the next row. Default: 300. */
  basis?: number;
}

/** What a figure is made from. Each method adds one part, after those of its kind. */
export class Parts {
  readonly player = new Player(new URLSearchParams(location.search).has('paused'));
  /** A form, so that each figure's radio buttons are a group of their own. */
  readonly element = element('form', { onsubmit: (event) => event.preventDefault() });
  /** Asks for a `draw`, after a change that no control made. */
  redraw = (): void => {};

  private readonly panes = element('div', { className: 'panes' });
  private readonly buttons = element('div', { className: 'buttons' });
  private readonly controls = element('div', { className: 'controls' }, this.buttons);
  private readonly readouts = element('div', { className: 'status-bar' });
  private readonly stages: Stage[] = [];

  constructor() {
    this.element.append(this.panes, this.controls, this.readouts);
  }

  get isLost(): boolean {
    return this.stages.some(({ device }) => device.isLost);
  }

  /** Any element as a pane, such as a table or a listing. */
  pane<T extends HTMLElement | SVGElement>(content: T, layout: Layout = {}): T {
    const { title, height, wide, basis = 300 } = layout;
    const pane = element('div', { className: 'pane' }, content);
    if (title) pane.prepend(element('div', { className: 'pane-title' }, title));
    if (height) pane.style.setProperty('--height', `${height}px`);
    pane.style.flex = wide ? '1 1 100%' : `${basis} 1 ${basis}px`;
    this.panes.append(pane);
    return content;
  }

  /** A canvas to draw particles on. `label` describes it to a screen reader. */
  stage(label: string, layout: Layout & { antialias?: boolean } = {}): Stage {
    const stage = new Stage(label, layout.antialias);
    this.stages.push(stage);
    this.pane(stage.element, layout);
    return stage;
  }

  sketch(label: string, layout?: Layout): Sketch {
    const sketch = new Sketch(label);
    this.pane(sketch.element, layout);
    return sketch;
  }

  plot(x: Axis, y: Axis, layout?: Layout): Plot {
    const plot = new Plot(x, y);
    this.pane(plot.element, layout);
    return plot;
  }

  slider(name: string, label: string, range: Range): Control<number> {
    return this.add(slider(name, label, range));
  }

  toggle(name: string, label: string, checked = false): Control<boolean> {
    return this.add(toggle(name, label, checked));
  }

  /** `choices` gives each value's label. The first is chosen, unless `first` names another. */
  choice<T extends string>(
    name: string,
    label: string,
    choices: Record<T, string>,
    first?: NoInfer<T>,
  ): Control<T> {
    return this.add(choice(name, label, choices, first));
  }

  button(name: string, label: string, press: () => void): HTMLButtonElement {
    return this.buttons.appendChild(Object.assign(button(label, press), { name }));
  }

  /** A cell in the status bar. Returns a function that writes to it. */
  readout(name: string, label: string): (value: string | number) => void {
    const shown = element('b');
    shown.dataset.readout = name;
    this.readouts.append(element('span', {}, `${label} `, shown));
    return (value) => void (shown.textContent = String(value));
  }

  /** `figure` calls this for a figure that moves. */
  addPlayer(): void {
    const { playButton, stepButton } = this.player;
    playButton.name = 'play';
    stepButton.name = 'step';
    this.buttons.prepend(playButton, stepButton);
  }

  private add<T>(control: Control<T>): Control<T> {
    this.controls.append(control.element);
    return control;
  }
}
