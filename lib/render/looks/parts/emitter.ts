// What a particle takes from its emitter: a colour and a scale, and in local space its whole pose.
import type { Facts, Part } from './part.js';

/** world = origin + scale × turn(local). With one plain emitter, the pose comes as uniforms. */
const LOCAL = {
  head: `
    uniform highp sampler2D poses;
    uniform vec2 poseTexel;
    uniform vec4 firstOrigin, firstTurn;`,
  main: `
    vec4 origin = firstOrigin, turn = firstTurn;
    if (isVaried) {
      float row = (2.0 * mark.z + 0.5) * poseTexel.x;
      vec2 texel = vec2(fract(row), (floor(row) + 0.5) * poseTexel.y);
      origin = texture2D(poses, texel);
      turn = texture2D(poses, texel + vec2(poseTexel.x, 0.0));
    }
    float emitterScale = origin.w;
    mat3 toEye = viewTurn * matrixOf(turn);
    vec3 eye = (view * vec4(origin.xyz, 1.0)).xyz + toEye * (emitterScale * positionAndAge.xyz);
    vec3 velocityInEye = toEye * (emitterScale * velocityAndLife.xyz);`,
};

const WORLD = {
  head: '',
  main: `
    float emitterScale = mark.w;
    mat3 toEye = viewTurn;
    vec3 eye = (view * vec4(positionAndAge.xyz, 1.0)).xyz;
    vec3 velocityInEye = toEye * velocityAndLife.xyz;`,
};

export function emitterPart({ isLocal }: Facts): Part {
  const { head, main } = isLocal ? LOCAL : WORLD;
  return {
    planes: ['emitter'],
    // isVaried is false until some emitter differs from the plain one, and so the plane is there.
    // matrixOf gives the rotation of a unit quaternion.
    vertexHead: `${head}
      uniform bool isVaried;

      mat3 matrixOf(vec4 q) {
        vec3 a = 2.0 * q.xyz * q.xyz, b = 2.0 * q.xyz * q.yzx, c = 2.0 * q.w * q.xyz;
        return mat3(1.0 - a.y - a.z, b.x + c.z, b.z - c.y,
                    b.x - c.z, 1.0 - a.x - a.z, b.y + c.x,
                    b.z + c.y, b.y - c.x, 1.0 - a.x - a.y);
      }`,
    // toEye turns a direction from the particles' space into eye space, where the eye is at 0.
    vertex: `
      vec4 mark = vec4(16777215.0, 1.0, 0.0, 1.0);
      if (isVaried) mark = readEmitter(place);
      mat3 viewTurn = mat3(view[0].xyz, view[1].xyz, view[2].xyz);
      ${main}`,
  };
}

/** Declares `mat3 emitterToEye`, by how the emitter was turned at the birth. */
export const EMITTER_TURN: Part = {
  planes: ['turn'],
  vertex: 'mat3 emitterToEye = toEye * matrixOf(normalize(readTurn(place)));',
};
