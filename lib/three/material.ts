import * as THREE from 'three';
import type { Blend } from '../core/types.js';
import { BLENDING } from '../render/pass.js';

const EQUATIONS: Record<string, THREE.BlendingEquation> = {
  add: THREE.AddEquation,
  subtract: THREE.SubtractEquation,
  'reverse subtract': THREE.ReverseSubtractEquation,
};

const FACTORS: Record<string, THREE.BlendingDstFactor> = {
  0: THREE.ZeroFactor,
  1: THREE.OneFactor,
  'src color': THREE.SrcColorFactor,
  'src alpha': THREE.SrcAlphaFactor,
  'dst color': THREE.DstColorFactor,
  'dst alpha': THREE.DstAlphaFactor,
  'one minus src color': THREE.OneMinusSrcColorFactor,
  'one minus src alpha': THREE.OneMinusSrcAlphaFactor,
  'one minus dst color': THREE.OneMinusDstColorFactor,
  'one minus dst alpha': THREE.OneMinusDstAlphaFactor,
};

/** A material with no shaders yet. */
export function createMaterial(): THREE.ShaderMaterial {
  return new THREE.ShaderMaterial({
    name: 'psystem',
    uniforms: THREE.UniformsUtils.clone(THREE.UniformsLib.fog),
    ...{ fog: true, clipping: true, side: THREE.DoubleSide, forceSinglePass: true },
  });
}

/** The blend whose shader serves. An additive Sprite adds its alpha as it is, so we do too. */
export function paintedAs(blend: Blend): Blend {
  return blend === 'additive' ? 'alpha' : blend;
}

/** Says in three.js's words what `BLENDING` says in regl's. */
export function setBlend(material: THREE.Material, blend: Blend, depthWrite: boolean): void {
  const { enable, equation = 'add', func } = BLENDING[blend];
  material.depthWrite = depthWrite;
  material.transparent = !!enable;
  material.blending = enable ? THREE.CustomBlending : THREE.NoBlending;
  if (!enable) return;
  const { rgb, alpha } =
    typeof equation === 'string' ? { rgb: equation, alpha: equation } : equation;
  const factors = func as unknown as Record<string, string>;
  const { src, dst, srcRGB = src, dstRGB = dst, srcAlpha = src, dstAlpha = dst } = factors;
  material.blendEquation = EQUATIONS[rgb];
  material.blendEquationAlpha = EQUATIONS[alpha];
  material.blendSrc = FACTORS[srcRGB];
  material.blendDst = FACTORS[dstRGB];
  material.blendSrcAlpha = FACTORS[srcAlpha];
  material.blendDstAlpha = FACTORS[dstAlpha];
}
