// Writes docs/descriptions.md and the JSON Schema from the schema, so that neither can differ from
// the checks.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format } from 'prettier';
import { descriptionSchema } from '../../lib/effects/description.js';
import { createJsonSchema } from '../../lib/files/json-schema.js';
import { infoOf } from '../../lib/effects/schema/fields.js';

export const PAGE = fileURLToPath(new URL('../descriptions.md', import.meta.url));
const JSON_SCHEMA = new URL('../../lib/effect.schema.json', import.meta.url);

const bare = (schema) => (schema.wrapped ? bare(schema.wrapped) : schema);
const entriesOf = (schema) => bare(schema).entries;
const itemOf = (list) => infoOf(list).item;
const code = (value) =>
  `\`${JSON.stringify(value)
    .replace(/"(\w+)":/g, '$1: ')
    .replace(/,/g, ', ')
    .replace(/"/g, "'")}\``;

const KINDS = {
  range: '[range](#values)',
  varying: '[varying](#values)',
  color: '[colour](#values)',
  vector: '`[x, y, z]`',
  flag: 'boolean',
};

function takes(schema) {
  const { kind, legal, min, max, choices } = infoOf(schema);
  if (kind === 'choice') return choices.map(code).join(', ');
  if (!KINDS[kind]) return legal ?? bare(schema).message;
  if (min === undefined) return KINDS[kind];
  return `${KINDS[kind]}, ${max === undefined ? `${min} or more` : `${min} to ${max}`}`;
}

/** One row for each key. The keys of a plain object inside get rows of their own. */
function rows(entries, prefix = '') {
  return Object.entries(entries).flatMap(([key, schema]) => {
    if (key === 'type') return [];
    if (entriesOf(schema)) return rows(entriesOf(schema), `${prefix}${key}.`);
    const { about = infoOf(bare(schema).options?.[0] ?? schema).about } = infoOf(schema);
    const absent = schema.type === 'optional' ? '' : 'required';
    const fallback = schema.default === undefined ? absent : code(schema.default);
    const cells = [`\`${prefix}${key}\``, takes(schema), fallback, about];
    return `| ${cells.map((cell) => String(cell).replaceAll('|', '\\|')).join(' | ')} |`;
  });
}

const table = (entries, prefix) =>
  ['| Key | Takes | Default | Meaning |', '|-|-|-|-|', ...rows(entries, prefix)].join('\n');

/** Keys that all the modules have alike stand once, and so do modules that stood before. */
const shown = new Set();
function modules(schema, common = []) {
  const all = bare(schema).options.filter((module) => module.entries);
  const first = all[0].entries;
  const sections = all.map((module) => {
    const heading = `### \`type: '${module.entries.type.literal}'\`\n\n`;
    if (shown.has(module)) return `${heading}As for [position](#position).`;
    shown.add(module);
    const own = Object.entries(module.entries).filter(
      ([key, field]) => !common.includes(key) || field !== first[key],
    );
    const options = own.length > 1 ? table(Object.fromEntries(own)) : '';
    return `${heading}${infoOf(module).about}\n\n${options}`;
  });
  const shared = Object.fromEntries(common.map((key) => [key, first[key]]));
  return [...(common.length ? [table(shared)] : []), ...sections].join('\n\n');
}

export function describeDescriptions() {
  const { inherit, parameters, layers, speed, transform } = descriptionSchema.entries;
  const { emit, life, capacity, space, position, velocity, forces, colliders, children, draw } =
    descriptionSchema.entries;
  const child = { ...entriesOf(itemOf(children).getter()) };
  delete child.effect;
  return format(
    `<!-- Written by \`npm run docs\` from the schema in lib/effects. -->

# Descriptions

Every key of an \`EffectDescription\`. [Effects](effects.md) shows how to use them. Lengths are in world units, times in seconds and angles in radians.

${table({ emit, life, speed, transform, capacity, space, inherit, parameters, layers })}

\`emit\` needs at least one of \`rate\`, \`bursts\` and \`perDistance\`. The other keys are [position](#position), [velocity](#velocity), [forces](#forces), [colliders](#colliders), [children](#children) and [draw](#draw). Each of \`emit.bursts\` has:

${table(entriesOf(itemOf(emit.entries.bursts)))}

## Values

| Kind | Forms |
|-|-|
| range | A number, or \`{ min, max }\`, drawn once for each particle. |
| varying | A range, to which the object may add \`overLife\`: 1 to 32 pairs of \`[share of life, factor]\`, in order. With \`overLife\` alone, the factors are the values. \`smooth: true\` eases between the pairs. A factor may be \`{ min, max }\`, drawn for each particle and pair; with \`together: true\`, once for all the pairs. |
| colour | \`[r, g, b, a]\` in 0..1, or an object with \`min\` and \`max\` or \`oneOf\` (1 to 16 colours), \`overLife\`, \`smooth\` and \`together\` as above. \`perChannel: true\` draws each channel on its own. A pair's \`{ min, max }\` may add a [\`variance\`](looks.md#values-that-differ-and-change), and the colour \`clampKeys\`. |

In a shape, a velocity, a force, a collider or a look, \`{ parameter: 'name' }\` may stand for any number, vector or colour that is not a count or a time. See [Playing and steering](playing.md#parameters).

## position

Where particles are born, seen from the emitter, spread evenly. Default: at the emitter. It may also be [a function of your own](effects.md#your-own-force-or-shape).

${modules(position)}

## velocity

How particles set off, in units a second. Default: at rest. It may also be a function of your own.

${modules(velocity)}

## forces

A list of up to 16. Each may also be a function of your own. All the others have this key:

${modules(itemOf(forces), ['space'])}

## colliders

A list of up to 16, in the same space as the particles. All have these keys:

${modules(itemOf(colliders), ['response', 'restitution', 'friction'])}

## children

A list. Each entry has an \`effect\`, which is a description with only \`life\`, \`position\`, \`velocity\`, \`speed\`, \`transform\`, \`forces\`, \`colliders\`, \`children\` and \`draw\`, and whose \`position\` is seen from the parent. An effect, or a layer, may have 15 entries, all depths counted.

${table(child)}

## draw

Default: a billboard. [Looks](looks.md) shows how to use these keys. All looks but \`'none'\` have these keys, unless they list their own:

${modules(draw, ['color', 'brightness', 'blend', 'depthWrite', 'texture', 'frames'])}

Each of \`turns\` has:

${table(entriesOf(itemOf(bare(draw).options[0].entries.turns)))}
`,
    { parser: 'markdown', singleQuote: true },
  );
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(PAGE, await describeDescriptions());
  const json = JSON.stringify(createJsonSchema());
  writeFileSync(JSON_SCHEMA, await format(json, { parser: 'json', printWidth: 100 }));
}
