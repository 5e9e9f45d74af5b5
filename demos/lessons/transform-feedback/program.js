// A fountain that lives on the GPU.
// It needs a page with a <canvas>, and no library.
const COUNT = 5000;
const LIFE = 3;

// 1. The step: one particle's old state in, its new state out.
const STEP_VERTEX = `#version 300 es
layout(location = 0) in vec2 position;
layout(location = 1) in vec2 velocity;
layout(location = 2) in float age;
uniform float dt;
uniform float life;
out vec2 newPosition;
out vec2 newVelocity;
out float newAge;

// A hash: it scrambles a whole number into a number from 0 to 1.
float random(int seed) {
  uint n = uint(seed);
  n = (n ^ (n >> 16)) * 0x45d9f3bu;
  n = (n ^ (n >> 16)) * 0x45d9f3bu;
  return float(n >> 8) / 16777216.0;
}

void main() {
  // Semi-implicit Euler: v += a dt, then p += v dt
  vec2 acceleration = vec2(0.0, -1.5);
  newVelocity = velocity + acceleration * dt;
  newPosition = position + newVelocity * dt;
  newAge = age + dt;

  // Too old: start again. gl_VertexID is the particle's index.
  if (newAge > life) {
    newAge -= life;
    float angle = 0.4 * (random(2 * gl_VertexID) - 0.5);
    float speed = 1.7 + 0.6 * random(2 * gl_VertexID + 1);
    newVelocity = speed * vec2(sin(angle), cos(angle));
    newPosition = vec2(0.0, -0.9) + newVelocity * newAge;
  }
}`;

// It never runs, but WebGL wants one in every program.
const STEP_FRAGMENT = `#version 300 es
void main() {}`;

// 2. The picture. The canvas reaches from -1 to 1, across and up.
const DRAW_VERTEX = `#version 300 es
layout(location = 0) in vec2 position;
layout(location = 2) in float age;
out vec3 color;

void main() {
  gl_Position = vec4(position, 0.0, 1.0);
  gl_PointSize = 4.0;
  color = mix(vec3(1.0, 0.8, 0.3), vec3(0.2, 0.5, 1.0), min(age / 2.0, 1.0));
}`;

const DRAW_FRAGMENT = `#version 300 es
precision mediump float;
in vec3 color;
out vec4 pixel;

void main() {
  pixel = vec4(color, 1.0);
}`;

const canvas = document.querySelector('canvas');
const gl = canvas.getContext('webgl2', { antialias: false });

// 3. Two programs. captured names the outputs to keep, in their order in the buffer.
function createProgram(vertexSource, fragmentSource, captured) {
  const program = gl.createProgram();
  gl.attachShader(program, compile(gl.VERTEX_SHADER, vertexSource));
  gl.attachShader(program, compile(gl.FRAGMENT_SHADER, fragmentSource));
  gl.transformFeedbackVaryings(program, captured, gl.INTERLEAVED_ATTRIBS);
  gl.linkProgram(program);
  if (gl.getProgramParameter(program, gl.LINK_STATUS)) return program;
  throw new Error(gl.getProgramInfoLog(program));
}

function compile(type, source) {
  const shader = gl.createShader(type);
  gl.shaderSource(shader, source);
  gl.compileShader(shader);
  if (gl.getShaderParameter(shader, gl.COMPILE_STATUS)) return shader;
  throw new Error(gl.getShaderInfoLog(shader));
}

const OUTPUTS = ['newPosition', 'newVelocity', 'newAge'];
const stepProgram = createProgram(STEP_VERTEX, STEP_FRAGMENT, OUTPUTS);
const drawProgram = createProgram(DRAW_VERTEX, DRAW_FRAGMENT, []);

// 4. Two buffers, each with a vertex array that says how to read it.
function createState(floats) {
  const buffer = gl.createBuffer();
  const vertexArray = gl.createVertexArray();
  gl.bindVertexArray(vertexArray);
  gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
  gl.bufferData(gl.ARRAY_BUFFER, floats, gl.DYNAMIC_COPY);
  // location, size, type, normalised, stride, offset
  gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 20, 0);
  gl.vertexAttribPointer(1, 2, gl.FLOAT, false, 20, 8);
  gl.vertexAttribPointer(2, 1, gl.FLOAT, false, 20, 16);
  for (const location of [0, 1, 2]) gl.enableVertexAttribArray(location);
  // A buffer that is still bound here cannot be written by feedback.
  gl.bindBuffer(gl.ARRAY_BUFFER, null);
  return { buffer, vertexArray };
}

// x, y, vx, vy, age. All wait out of sight, at ages that spread their first births.
const start = new Float32Array(5 * COUNT);
for (let i = 0; i < COUNT; i++) start.set([9, 0, 0, 0, (LIFE * i) / COUNT], 5 * i);
let read = createState(start);
let write = createState(start);

// 5. One pass from read to write. Then they swap.
function step(dt) {
  gl.useProgram(stepProgram);
  gl.uniform1f(gl.getUniformLocation(stepProgram, 'dt'), dt);
  gl.uniform1f(gl.getUniformLocation(stepProgram, 'life'), LIFE);
  gl.bindVertexArray(read.vertexArray);
  gl.bindBufferBase(gl.TRANSFORM_FEEDBACK_BUFFER, 0, write.buffer);

  gl.enable(gl.RASTERIZER_DISCARD);
  gl.beginTransformFeedback(gl.POINTS);
  gl.drawArrays(gl.POINTS, 0, COUNT);
  gl.endTransformFeedback();
  gl.disable(gl.RASTERIZER_DISCARD);

  // Let go of the buffer, so that it may be read.
  gl.bindBufferBase(gl.TRANSFORM_FEEDBACK_BUFFER, 0, null);
  [read, write] = [write, read];
}

// 6. Draw the newest state as points.
function draw() {
  gl.clearColor(0.06, 0.07, 0.1, 1);
  gl.clear(gl.COLOR_BUFFER_BIT);
  gl.useProgram(drawProgram);
  gl.bindVertexArray(read.vertexArray);
  gl.drawArrays(gl.POINTS, 0, COUNT);
}

// 7. The browser calls this for each frame, with the time in milliseconds.
let last;
function frame(now) {
  step(Math.min((now - (last ?? now)) / 1000, 0.1));
  draw();
  last = now;
  requestAnimationFrame(frame);
}
requestAnimationFrame(frame);
