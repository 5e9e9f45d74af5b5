// The rules by which cocos2d-x 3 and Starling play a Particle Designer file, a frame at a time.
// It shares nothing with the importer. `settings` has the keys of a .plist. Solar2D plays as
// Starling does, but with 0 for the `least` speed and radius.

const [DT, DEGREE] = [1 / 60, Math.PI / 180];

export function runDesigner(settings, isStarling, random, least = -Infinity) {
  const get = (key, usual = 0) => Number(settings[key] ?? usual);
  const draw = (key, variance = `${key}Variance`) => get(key) + get(variance) * (2 * random() - 1);
  const most = get('maxParticles');
  const lifespan = Math.max(get('particleLifespan'), isStarling ? 0.01 : 0);
  const rate = (isStarling ? most - 1 : most) / lifespan;
  const flip = isStarling ? 1 : get('yCoordFlipped', 1);
  const [isRadial, gravityX, gravityY] = [
    get('emitterType') === 1,
    get('gravityx'),
    get('gravityy'),
  ];
  const run = { particles: [], step, list };
  let [owed, time] = [0, 0];

  function create() {
    const [angle, speed] = [draw('angle') * DEGREE, Math.max(draw('speed'), least)];
    const radius = Math.max(draw('maxRadius'), least);
    return {
      age: 0,
      life: lifespan + draw('', 'particleLifespanVariance'),
      angle,
      radius,
      x: draw('', 'sourcePositionVariancex'),
      y: draw('', 'sourcePositionVariancey'),
      vx: speed * Math.cos(angle),
      vy: speed * Math.sin(angle),
      radial: draw('radialAcceleration', 'radialAccelVariance'),
      tangential: draw('tangentialAcceleration', 'tangentialAccelVariance'),
      endRadius: get('minRadius') === -1 && !isStarling ? radius : draw('minRadius'),
      turning: draw('rotatePerSecond') * DEGREE,
    };
  }

  function move(p) {
    if (isRadial) {
      const radius = p.radius + ((p.endRadius - p.radius) * p.age) / p.life;
      const angle = p.angle + p.turning * p.age;
      [p.x, p.y] = [-radius * Math.cos(angle), -radius * Math.sin(angle) * flip];
      return;
    }
    const length = Math.sqrt(p.x * p.x + p.y * p.y) || 1;
    const x = p.x / length;
    const y = p.y / length;
    p.vx += (gravityX + p.radial * x - p.tangential * y) * DT;
    p.vy += (gravityY + p.radial * y + p.tangential * x) * DT;
    p.x += p.vx * DT * flip;
    p.y += p.vy * DT * flip;
  }

  function step() {
    const { particles } = run;
    if (get('duration', -1) < 0 || time <= get('duration')) {
      if (particles.length < most) owed += rate * DT;
      for (; owed >= 1 && particles.length < most; owed--) particles.push(create());
      // Starling does not make up for births that had no room.
      if (isStarling) owed %= 1;
    }
    time += DT;
    run.particles = particles.filter((p) => (p.age += DT) < p.life);
    run.particles.forEach(move);
  }

  /** As seen on the screen, with y up. */
  function list() {
    return run.particles.map(({ x, y }) => [x, isStarling ? -y : y, 0]);
  }
  return run;
}
