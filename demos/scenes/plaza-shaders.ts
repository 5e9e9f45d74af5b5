// The plaza's light, paving and sky.

const common = `
  precision highp float;
  const float TURN = 6.2831853;
  const vec3 HAZE = vec3(0.075, 0.07, 0.14);
  float hash(vec2 cell) {
    vec3 p = fract(cell.xyx * 0.1031);
    p += dot(p, p.yzx + 33.33);
    return fract((p.x + p.y) * p.z);
  }
  // Value noise: a smooth blend of the random numbers at the corners of a grid.
  float noise(vec2 p) {
    vec2 cell = floor(p), t = smoothstep(0.0, 1.0, fract(p)), step = vec2(1.0, 0.0);
    return mix(mix(hash(cell), hash(cell + step), t.x), mix(hash(cell + step.yx), hash(cell + 1.0), t.x), t.y);
  }`;

const lighting = `${common}
  uniform vec3 eye, rings[5], flashPlace, flashColor, swarmPlace, swarmColor;
  uniform float time;
  varying vec3 place, facing, paint;

  // (n . l) / (1 + d^2 / 3), wrapped a little around the edge
  float lamp(vec3 n, vec3 at) {
    vec3 to = at - place;
    float d2 = dot(to, to);
    return max(0.15 + dot(n, to) * inversesqrt(d2), 0.0) / (1.0 + d2 / 3.0);
  }

  // Of each ring's torches only the nearest counts, so 400 lights cost as much as five.
  vec3 light(vec3 n, float turns) {
    float fire = 0.0;
    for (int i = 0; i < 5; i++) {
      float angle = TURN * floor(turns * rings[i].y + 0.5) / rings[i].y;
      fire += lamp(n, vec3(rings[i].x * sin(angle), rings[i].z + 0.3, rings[i].x * cos(angle))) * (0.9 + 0.5 * rings[i].z);
    }
    fire *= 0.85 + 0.3 * noise(0.3 * place.xz + vec2(5.0 * time, 0.0));
    return vec3(0.07, 0.09, 0.17) * (1.0 + 0.5 * n.y) + vec3(1.0, 0.42, 0.13) * fire
      + flashColor * lamp(n, flashPlace) + 2.0 * swarmColor * lamp(n, swarmPlace);
  }`;

export const stoneFrag = `${lighting}
  void main() {
    float grain = 0.75 + 0.4 * noise(vec2(3.0 * (place.x + place.z), 4.0 * place.y));
    vec3 color = paint * grain * light(normalize(facing), atan(place.x, place.z) / TURN);
    gl_FragColor = vec4(mix(HAZE, color, exp(-0.008 * distance(place, eye))), 1.0);
  }`;

export const groundFrag = `${lighting}
  void main() {
    // Flagstones lie in circles, each with a whole number of them.
    float radius = length(place.xz), turns = atan(place.x, place.z) / TURN;
    float row = floor(radius / 1.1);
    vec2 slab = vec2(fract(turns + hash(vec2(row))) * (4.0 * row + 1.0), radius / 1.1);
    vec2 edge = 0.5 - abs(fract(slab) - 0.5);
    float away = distance(place, eye), blur = 0.002 * away;
    float joint = (1.0 - smoothstep(0.0, 0.02 + blur, min(1.6 * edge.x, edge.y))) / (1.0 + 12.0 * blur);
    float tone = hash(floor(slab)), grain = noise(5.0 * place.xz);
    float puddle = smoothstep(0.42, 0.62, noise(0.22 * place.xz) + 0.16 * (tone + grain - 1.0));

    vec3 stone = (0.3 + 0.14 * tone + 0.07 * grain) * (1.0 - 0.85 * joint) * light(facing, turns);
    float mirror = mix(0.13, 0.6, puddle) * (1.0 - 0.7 * joint);
    // Beyond the last ring it gives way to still water.
    gl_FragColor = vec4(stone * (1.0 - 0.45 * puddle), 1.0 - mirror) * (1.0 - smoothstep(46.0, 68.0, radius));
  }`;

export const skyVert = `
  attribute vec2 corner;
  uniform mat4 view, projection;
  varying vec3 ray;
  void main() {
    ray = (vec4(corner.x / projection[0][0], corner.y / projection[1][1], -1.0, 0.0) * view).xyz;
    gl_Position = vec4(corner, 0.0, 1.0);
  }`;

export const skyFrag = `${common}
  varying vec3 ray;
  void main() {
    // Below the horizon is its reflection.
    vec3 to = normalize(vec3(ray.x, abs(ray.y), ray.z));
    vec2 level = normalize(to.xz);
    vec2 grid = vec2(60.0 * atan(to.x, -to.z), 60.0 * to.y);
    float chance = hash(floor(grid));
    vec2 middle = 0.2 + 0.6 * vec2(hash(floor(grid) + 17.0), fract(91.0 * chance));
    float star = pow(chance, 14.0) * (1.0 - smoothstep(0.0, 0.11, distance(fract(grid), middle)));
    vec3 sky = vec3(0.01, 0.015, 0.05) + vec3(0.11, 0.12, 0.27) * exp(-7.0 * to.y) + star;

    float ridge = 0.065 * noise(4.0 * level + 9.0) + 0.018 * noise(15.0 * level + 30.0) + 0.005 * noise(50.0 * level + 70.0);
    vec3 hills = HAZE * (0.35 + 0.4 * exp(-45.0 * to.y));
    gl_FragColor = vec4(mix(hills, sky, smoothstep(0.0, 0.002, to.y - ridge)), 1.0);
  }`;
