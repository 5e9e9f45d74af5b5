// Runs in the page: reads what was drawn. Positions are device pixels from the top left.

/** A copy of all that a context has drawn. Take it before the next `await`, which may clear it. */
export function readPixels(gl) {
  const { drawingBufferWidth: width, drawingBufferHeight: height } = gl;
  const data = new Uint8Array(4 * width * height);
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, data);
  // GL's first row is the bottom one.
  const start = (x, y) => 4 * ((height - 1 - y) * width + x);

  return {
    width,
    height,
    data,

    /** [r, g, b, a] in 0..255, by default of the middle pixel. */
    at: (x = width >> 1, y = height >> 1) => [...data.subarray(start(x, y), start(x, y) + 4)],

    /** The different 'r,g,b' that are not black, each with how many pixels have it. */
    colors() {
      const counts = {};
      for (let at = 0; at < data.length; at += 4) {
        if (data[at] + data[at + 1] + data[at + 2] === 0) continue;
        const color = data.subarray(at, at + 3).join();
        counts[color] = (counts[color] ?? 0) + 1;
      }
      return counts;
    },

    /** The colours a quarter of `side` from the middle: top left, top right, then the bottom two. */
    quarters(side) {
      const [x, y, d] = [width >> 1, height >> 1, side >> 2];
      return [y - d, y + d].flatMap((row) => [this.at(x - d, row), this.at(x + d, row)]);
    },

    /** The angle, anticlockwise from the right, from a corner of pixels to the light around it. */
    angle(x = width / 2, y = height / 2, reach = Math.min(width, height) / 2) {
      let [right, up] = [0, 0];
      for (let row = y - reach; row < y + reach; row++) {
        for (let column = x - reach; column < x + reach; column++) {
          right += data[start(column, row)] * (column + 0.5 - x);
          up -= data[start(column, row)] * (row + 0.5 - y);
        }
      }
      return Math.atan2(up, right);
    },

    /** How many pixels are not black, and the box around them: all, or those within a square. */
    lit(fromX = 0, fromY = 0, side = Infinity) {
      let [count, left, top, right, bottom] = [0, width, height, 0, 0];
      for (let y = fromY; y < Math.min(fromY + side, height); y++) {
        for (let x = fromX; x < Math.min(fromX + side, width); x++) {
          const at = start(x, y);
          if (data[at] + data[at + 1] + data[at + 2] === 0) continue;
          count++;
          left = Math.min(left, x);
          top = Math.min(top, y);
          right = Math.max(right, x + 1);
          bottom = Math.max(bottom, y + 1);
        }
      }
      if (count === 0) return { count, left: 0, top: 0, width: 0, height: 0 };
      return { count, left, top, width: right - left, height: bottom - top };
    },
  };
}

/** A texture from rows of [r, g, b, a], top row first. */
export function texture(rows) {
  return { width: rows[0].length, height: rows.length, data: Uint8Array.from(rows.flat(2)) };
}

/** One opaque white texel: a sprite made of it is a full square in the particle's own colour. */
export const WHITE = texture([[[255, 255, 255, 255]]]);

/** A texture whose texel at (x, y) from the top left is `color(x, y)`. */
export function painted(width, height, color) {
  const data = new Uint8Array(4 * width * height);
  for (let i = 0; i < width * height; i++) data.set(color(i % width, Math.floor(i / width)), 4 * i);
  return { width, height, data };
}

/** Red and green above, blue and yellow below. */
export function fourColors(width = 16, height = width) {
  // prettier-ignore
  const colors = [[255, 0, 0, 255], [0, 255, 0, 255], [0, 0, 255, 255], [255, 255, 0, 255]];
  const rows = [0, 2].map((left) => painted(width, 1, (x) => colors[left + (x >= width / 2)]).data);
  const data = new Uint8Array(4 * width * height);
  for (let y = 0; y < height; y++) data.set(rows[y < height / 2 ? 0 : 1], 4 * width * y);
  return { width, height, data };
}
