// Runs in the page: listens to a real context. Every call still reaches the driver.

/** Runs `work`, and gives `{ name, args }` for each call that it made to the named GL functions. */
export function record(gl, names, work) {
  const calls = [];
  for (const name of names) {
    const real = gl[name];
    gl[name] = (...args) => {
      // Arrays are copied, because the caller will fill them again.
      calls.push({ name, args: args.map((arg) => (ArrayBuffer.isView(arg) ? arg.slice() : arg)) });
      return real.apply(gl, args);
    };
  }
  try {
    work();
  } finally {
    for (const name of names) delete gl[name];
  }
  return calls;
}

/** The bytes that a recorded `bufferSubData` sent. WebGL 2 may send just a part of an array. */
export function bytesSent({ args: [, , array, from = 0, length = 0] }) {
  const part = array.subarray(from, length ? from + length : undefined);
  return new Uint8Array(part.buffer, part.byteOffset, part.byteLength);
}
