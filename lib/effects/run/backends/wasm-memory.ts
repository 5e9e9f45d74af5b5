// Each WebAssembly memory reserves gigabytes of addresses, and a page may get only about a hundred.
// So small effects share one, which the garbage collector frees when the last of them has gone.

const PAGE = 65536;
const SHARED_BYTES = 64 * PAGE;

let shared: { memory: WebAssembly.Memory; used: number } | undefined;

function createMemory(bytes: number): WebAssembly.Memory {
  const pages = Math.ceil(bytes / PAGE);
  return new WebAssembly.Memory({ initial: pages, maximum: pages });
}

/** `bytes` of zeros, from `start` on. `bytes` must be a multiple of 16. */
export function takeWasmMemory(bytes: number): { memory: WebAssembly.Memory; start: number } {
  if (bytes > SHARED_BYTES / 4) return { memory: createMemory(bytes), start: 0 };
  if (!shared || shared.used + bytes > SHARED_BYTES) {
    shared = { memory: createMemory(SHARED_BYTES), used: 0 };
  }
  shared.used += bytes;
  return { memory: shared.memory, start: shared.used - bytes };
}
