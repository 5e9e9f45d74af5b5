// For each assignment, a right answer that is unlike the playground's own, made from its starter.
const HERE = /\/\/ Your code goes here.*/;

export const OTHER_SOLUTIONS = {
  // By position, and by the system's clock.
  snow: (starter) =>
    starter
      .replace('fields: {}', 'fields: { shift: 0, middle: 0 }')
      .replace(/\/\/ Choose.*/, 'flake.shift = this.random(); flake.middle = flake.position[0];')
      .replace(
        /\/\/ Make.*/,
        'flake.position[0] = flake.middle + Math.sin(2 * (this.time + Math.PI * flake.shift)) / 2;',
      )
      .replace('update(dt: number): void {', 'time = 0; update(dt) { this.time += dt;'),

  // From its age, and kept within one turn.
  leaves: (starter) =>
    starter
      .replace('fields: {}', 'fields: { turn: [0, 0] }')
      .replace(/\/\/ Choose.*/, 'leaf.turn = [6.28 * this.random(), 3 - 6 * this.random()];')
      .replace(
        /\/\/ Turn.*/,
        'if (!hasLanded) leaf.rotation = (leaf.turn[0] + leaf.turn[1] * leaf.age) % (2 * Math.PI);',
      ),

  // Explicit Euler, an axis at a time.
  masses: (starter) =>
    starter.replace(
      HERE,
      `for (const ball of this.particles) {
      for (const k of [0, 1, 2]) {
        const pull = this.pointer.isDown ? 6 * (this.pointer.position[k] - ball.position[k]) : 0;
        ball.position[k] += ball.velocity[k] * dt;
        ball.velocity[k] += ((pull - ball.velocity[k]) / ball.mass) * dt;
      }
    }`,
    ),

  // By index, and a frame early.
  rocket: (starter) =>
    starter.replace(
      HERE,
      `const { sparks, velocity, position } = this.particles.get(0);
    if (sparks && velocity[1] < 4 * dt) {
      this.particles.set(0, { isAlive: false });
      this.addParticles(sparks);
      this.particles.forEach((spark) => vec3.copy(spark.position, position));
    }`,
    ),

  // A spring at a time, in steps of 1 ms, on copies.
  rope: (starter) =>
    starter.replace(
      /\/\/ Your code[^]*move\(dt\);/,
      `const knots = [...this.particles];
    for (let left = dt; left > 1e-9; left -= 0.001) {
      const h = Math.min(left, 0.001);
      for (let i = 1; i < knots.length; i++) {
        const [a, b] = [knots[i - 1], knots[i]];
        const gap = vec3.sub([], b.position, a.position);
        vec3.scale(gap, gap, h * STIFFNESS * (1 - LENGTH / vec3.len(gap)));
        vec3.add(a.velocity, a.velocity, gap);
        vec3.sub(b.velocity, b.velocity, gap);
      }
      for (const { position, velocity } of knots.slice(1)) {
        velocity[1] -= 10 * h;
        vec3.scale(velocity, velocity, Math.exp(-h));
        vec3.scaleAndAdd(position, position, velocity, h);
      }
    }
    knots.forEach((knot, i) => i > 0 && this.particles.set(i, knot));`,
    ),

  // Reynolds's way: each looks at the mean of its neighbours, and sets its acceleration.
  boids: (starter) =>
    starter.replace(
      HERE,
      `const all = [...this.particles];
    this.particles.forEach(({ position, velocity, acceleration }, i) => {
      const near = all.filter((other, j) => j !== i && vec3.dist(other.position, position) < 1);
      vec3.zero(acceleration);
      for (const other of near) {
        const to = vec3.sub([], other.position, position);
        vec3.scaleAndAdd(acceleration, acceleration, to, vec3.len(to) < 0.4 ? -2 / vec3.sqrLen(to) : 2 / near.length);
        vec3.scaleAndAdd(acceleration, acceleration, vec3.sub([], other.velocity, velocity), 3 / near.length);
      }
    });`,
    ),
};
