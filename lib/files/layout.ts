// JSON as a person would write it: what fits on a line stays on one, so that a diff is short.

const WIDTH = 100;

export function layOut(file: object): string {
  return `${spread(file, '')}\n`;
}

/** Each part of a list or an object, with what stands before it. */
function partsOf(value: object): [string, unknown][] {
  if (Array.isArray(value)) return value.map((item) => ['', item]);
  return Object.entries(value).map(([key, item]) => [`${JSON.stringify(key)}: `, item]);
}

function inOneLine(value: unknown): string {
  // A number is written with the fewest digits that give it back exactly.
  if (typeof value !== 'object') return Object.is(value, -0) ? '-0' : JSON.stringify(value);
  const text = partsOf(value!)
    .map(([label, item]) => label + inOneLine(item))
    .join(', ');
  return Array.isArray(value) ? `[${text}]` : text ? `{ ${text} }` : '{}';
}

function spread(value: object, indent: string): string {
  const inner = `${indent}  `;
  const parts = partsOf(value).map(([label, item]) => {
    const line = label + inOneLine(item);
    const stays = typeof item !== 'object' || inner.length + line.length < WIDTH;
    return stays ? line : label + spread(item!, inner);
  });
  const isNumbers =
    Array.isArray(value) && typeof value[0] === 'number' && typeof value[1] === 'number';
  const lines = isNumbers ? fill(parts, WIDTH - inner.length) : parts;
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  return `${open}\n${inner}${lines.join(`,\n${inner}`)}\n${indent}${close}`;
}

/** As many on each line as there is room for. */
function fill(words: string[], room: number): string[] {
  const lines = [words[0]];
  for (const word of words.slice(1)) {
    const longer = `${lines[lines.length - 1]}, ${word}`;
    if (longer.length < room) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}
