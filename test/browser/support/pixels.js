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

    /** How many pixels are not black, and the box around them. */
    lit() {
      let [count, left, top, right, bottom] = [0, width, height, 0, 0];
      for (let y = 0; y < height; y++) {
        for (let x = 0; x < width; x++) {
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
