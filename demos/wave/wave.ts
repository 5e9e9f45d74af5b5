// A wave with no state: a flat plane of 200 x 2 cells, which the vertex shader bends.
import type { ParticleSystem, View } from 'psystem';
import type { Regl } from 'regl';

const vert = `
  attribute vec2 place;
  uniform mat4 view, projection;
  uniform float A, K, V, time;
  varying vec3 normal, toEye;
  void main() {
    // y = A sin(u), with u = K (x - V t). Its slope is K A cos(u), which gives the normal.
    float u = K * (place.x - V * time);
    vec4 eye = view * vec4(place.x, A * sin(u), place.y, 1.0);
    normal = (view * vec4(-K * A * cos(u), 1.0, 0.0, 0.0)).xyz;
    toEye = -eye.xyz;
    gl_Position = projection * eye;
  }`;

const frag = `
  precision mediump float;
  varying vec3 normal, toEye;
  void main() {
    // Blinn-Phong, with the light above and behind the eye.
    vec3 n = normalize(gl_FrontFacing ? normal : -normal), l = vec3(0.0, 0.6, 0.8);
    float shine = pow(max(dot(n, normalize(l + normalize(toEye))), 0.0), 40.0);
    gl_FragColor = vec4(vec3(0.15, 0.5, 0.9) * (0.25 + 0.75 * max(dot(n, l), 0.0)) + 0.5 * shine, 1.0);
  }`;

/** Two triangles for each cell of a 13 x 10 plane. */
function plane(columns: number, rows: number): number[][] {
  const corners = [[0, 0], [0, 1], [1, 0], [1, 0], [0, 1], [1, 1]]; // prettier-ignore
  return Array.from({ length: columns * rows }).flatMap((_, cell) =>
    corners.map(([x, z]) => [
      13 * (((cell % columns) + x) / columns - 0.5),
      10 * ((Math.floor(cell / columns) + z) / rows - 0.5),
    ]),
  );
}

/** A is the amplitude, K the wave number and V the speed. */
export function createWave(
  regl: Regl,
  { A, K, V }: { A: number; K: number; V: number },
): Pick<ParticleSystem, 'update' | 'render' | 'dispose' | 'stats'> {
  const vertices = plane(200, 2);
  const place = regl.buffer(vertices);
  let time = 0;
  const draw = regl({
    vert,
    frag,
    attributes: { place },
    uniforms: {
      ...{ A, K, V, time: () => time },
      view: (_, camera: View) => camera.view,
      projection: (_, camera: View) => camera.projection,
    },
    count: vertices.length,
  });
  return {
    update: (dt) => void (time += dt),
    render: (camera) => draw(camera),
    dispose: () => place.destroy(),
    stats: { drawCalls: 1, bytesUploaded: 0, batches: [] },
  };
}
