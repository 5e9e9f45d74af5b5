import { button } from './dom.js';

/** What one press of Step moves on by, in seconds. */
export const STEP = 1 / 60;

/** Play, pause and step. For those who ask for reduced motion it starts paused. */
export class Player {
  readonly playButton = button('', () => this.toggle());
  readonly stepButton = button('Step', () => this.step(), 'One frame on');
  private isPaused = false;
  private steps = 0;

  constructor(paused = false) {
    this.playButton.className = 'play';
    this.stepButton.className = 'step';
    this.paused = paused || matchMedia('(prefers-reduced-motion: reduce)').matches;
  }

  get paused(): boolean {
    return this.isPaused;
  }

  set paused(paused: boolean) {
    this.isPaused = paused;
    this.playButton.textContent = paused ? 'Play' : 'Pause';
  }

  toggle(): void {
    this.paused = !this.paused;
  }

  step(): void {
    this.paused = true;
    this.steps++;
  }

  /** The seconds to simulate in a frame that really took `dt`. */
  take(dt: number): number {
    const { steps } = this;
    this.steps = 0;
    return this.paused ? steps * STEP : dt;
  }
}
