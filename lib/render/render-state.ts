import { checkBoolean, checkChoice, checkKeys, checkNumber, refuse } from '../core/check.js';
import { BLEND_MODES, type BlendMode } from '../core/types.js';

/** Direct3D 9's render states for point sprites. `preRender` edits them. */
export interface RenderState {
  /** On: each point shows the whole texture. Off: a flat square. */
  pointSpriteEnable: boolean;
  /** On: pixels = viewportHeight × size / √(A + B d + C d²), at distance d. Off: pixels = size. */
  pointScaleEnable: boolean;
  /** The size of every particle that has none of its own. */
  pointSize: number;
  /** The least size on screen, in pixels. */
  pointSizeMin: number;
  /** The greatest size on screen, in pixels. */
  pointSizeMax: number;
  /** The constant term of the fall-off. */
  pointScaleA: number;
  /** The linear term of the fall-off. */
  pointScaleB: number;
  /** The quadratic term of the fall-off. */
  pointScaleC: number;
  /**
   * On: a size is in world units, and goes through the projection as a mesh does, in place of the
   * fall-off. For an orthographic camera, or one that zooms. Direct3D 9 has no such state.
   */
  worldSize?: boolean;
  /** Whether particles hide what is drawn behind them later. Depth is always tested. */
  zWriteEnable: boolean;
  /** How a particle's colour meets what is already there. */
  blend: BlendMode;
}

export function createRenderState(): RenderState {
  return {
    pointSpriteEnable: true,
    pointScaleEnable: true,
    pointSize: 1,
    pointSizeMin: 0,
    pointSizeMax: Infinity,
    pointScaleA: 0,
    pointScaleB: 0,
    pointScaleC: 1,
    zWriteEnable: true,
    blend: 'alpha',
  };
}

const FRESH = createRenderState();
const KEYS = [...Object.keys(FRESH), 'worldSize'];

/** Undoes the last frame's edits. Reusing the object spares making one every frame. */
export function freshen(state: RenderState, pointSize: number): RenderState {
  for (const key in state) if (!(key in FRESH)) Reflect.deleteProperty(state, key);
  Object.assign(state, FRESH).pointSize = pointSize;
  return state;
}

export function checkRenderState(state: RenderState): void {
  checkKeys('state', state, KEYS);
  checkBoolean('state.pointSpriteEnable', state.pointSpriteEnable);
  checkBoolean('state.pointScaleEnable', state.pointScaleEnable);
  checkBoolean('state.zWriteEnable', state.zWriteEnable);
  if (state.worldSize !== undefined) checkBoolean('state.worldSize', state.worldSize);
  checkChoice('state.blend', state.blend, BLEND_MODES);
  checkNumber('state.pointSize', state.pointSize, 0);
  checkNumber('state.pointScaleA', state.pointScaleA, 0);
  checkNumber('state.pointScaleB', state.pointScaleB, 0);
  checkNumber('state.pointScaleC', state.pointScaleC, 0);
  const { pointSizeMin: min, pointSizeMax: max } = state;
  if (max !== Infinity) checkNumber('state.pointSizeMax', max, 0);
  if (checkNumber('state.pointSizeMin', min, 0) > max) {
    refuse('state.pointSizeMin', `at most pointSizeMax, ${max}`, min);
  }
}
