import { PSystem, type RenderState } from 'psystem';

/** The render states that a system asks for. Checks have no GPU, so they judge by these. */
export function statesOf(system: PSystem): RenderState {
  // The base class fills in the rest, even if the student's preRender does not call it.
  const state = { pointSizeMax: Infinity, zWriteEnable: true } as RenderState;
  PSystem.prototype.preRender.call(system, state);
  system.preRender(state);
  return state;
}
