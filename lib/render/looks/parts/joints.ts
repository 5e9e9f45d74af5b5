// Each particle of a ribbon draws one segment, between two joints. A vertex stands at one of them,
// and from here on is that joint's particle. So two segments that meet agree, and leave no crack.
import type { Facts, Part } from './part.js';

/** From an emitter: a particle's link says how many places back the one before it is. */
const FROM_EMITTER = `
  float older(float p) { float q = p - readLink(p).w; return q < 0.0 ? p : q; }
  float newer(float p) { return p + float(p + 1.0 < ring.y && readLink(p + 1.0).w == 1.0); }
  vec4 stateAt(float p) { return readPosition(p); }
  vec2 segmentOf(float p) { return vec2(older(p), p); }`;

/** Siblings stand side by side. Half a place past the newest is the head, which its link holds. */
const FROM_PARENT = `
  uniform vec2 siblings;
  bool isFirst(float p) { return p == siblings.x * floor((p + 0.5) / siblings.x); }
  float older(float p) { return isFirst(p) ? p : ceil(p) - 1.0; }
  float newer(float p) {
    if (fract(p) > 0.0) return p;
    return p + (isFirst(p + 1.0) || readPosition(p + 1.0).w < 0.0 ? siblings.y : 1.0);
  }
  vec4 stateAt(float p) { return fract(p) > 0.0 ? readLink(floor(p)) : readPosition(p); }
  vec2 segmentOf(float p) { return vec2(p, newer(p)); }`;

/** Declares `isJoined` and `tangent`. A joint is a position and a share of life. */
export function jointsPart({ life, siblings }: Facts): Part {
  return {
    planes: ['link'],
    uniforms: siblings && { siblings: [siblings.count, siblings.followParent ? 0.5 : 0] },
    vertexHead: `${siblings ? FROM_PARENT : FROM_EMITTER}
      vec4 jointAt(float p) {
        return stateAt(p) / vec4(1.0, 1.0, 1.0, ${life === undefined ? 'readVelocity(floor(p)).w' : 'fixedLife'});
      }`,
    // Where the older joint has died, the segment is cut at t = 1, so that the tail glides.
    vertex: `
      vec2 ends = segmentOf(place);
      vec4 tail = jointAt(ends.x), head = jointAt(ends.y);
      bool isJoined = isInUse && age >= 0.0 && ends.x < ends.y && head.w < 1.0;
      if (tail.w > 1.0) tail = mix(tail, head, (tail.w - 1.0) / (tail.w - head.w));

      float joint = corner.x < 0.0 ? ends.x : ends.y;
      vec3 tangent = stateAt(newer(joint)).xyz - stateAt(older(joint)).xyz;
      positionAndAge = corner.x < 0.0 ? tail : head;
      t = positionAndAge.w;
      place = floor(joint);
      dice = diceOf(place);`,
  };
}
