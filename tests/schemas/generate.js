import fc from 'fast-check';

const SEED = 29500;
const ODD_VALUES = [null, true, false, 0, -1, 1.5, 101, 256, 65536, '', 'x', 'a b', [], [1], ['x'], {}, { x: 1 }];
const NEAR_MISSES = [...'09afAFgZ.:-_/@ \n', '::', '00', ''];
const KNOWN_TEXTS = [
  ...['4e0b2760-0356-42c4-b739-8d6aaa491b63', '2026-01-02T03:04:05Z', '2026-01-02', 'nrf.example.org', 'localhost'],
  ...['a.b.c1', `${'a'.repeat(63)}.org`, `${'a'.repeat(64)}.org`, '255.255.255.255', '256.1.1.1', '01.1.1.1'],
  ...['::', '::1', '1::', '1:2:3:4:5:6:7:8', '1:2:3:4:5:6:7::', '::2:3:4:5:6:7:8', '1::3:4:5:6:7:8', '1::2:3:4:5:6:7:8']
    .concat('2001:DB8::1', '2001:0db8::1', '::ffff:1.2.3.4', '1::2::3')
    .flatMap((address) => [address, `${address}/64`, `${address}/128`, `${address}/129`]),
  ...['00101-x3Lf57A:nid=0123456789a:abc', '00101-abc', 'a-b'],
];

/** A small seeded source of choices. */
function createChooser() {
  let state = SEED;
  const below = (limit) => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
  return { below, pick: (items) => items[below(items.length)] };
}

const textsByPattern = new Map();

/** Texts that match the pattern, texts one edit away from those, and known edge cases. */
export function textsAround(pattern) {
  if (!textsByPattern.has(pattern)) {
    const { below, pick } = createChooser();
    const matches = pattern ? fc.sample(fc.stringMatching(new RegExp(pattern)), { seed: SEED, numRuns: 80 }) : [];
    const edit = (text) => {
      const at = below(text.length + 1);
      return text.slice(0, at) + pick(NEAR_MISSES) + text.slice(at + below(2));
    };
    textsByPattern.set(pattern, [...KNOWN_TEXTS, ...matches, ...[...matches, ...matches, ...matches].map(edit)]);
  }
  return textsByPattern.get(pattern);
}

/** Values that follow a published schema member by member; rules between members are met only by chance. */
export function createGenerator({ ajv, flatten }) {
  const { below, pick } = createChooser();
  const validTexts = new Map();

  function text(schema, { pattern, format }) {
    if (!pattern && !format) return pick(KNOWN_TEXTS);
    const key = pattern ?? format;
    if (!validTexts.has(key))
      validTexts.set(
        key,
        textsAround(pattern).filter((value) => ajv.validate(schema, value)),
      );
    return pick(validTexts.get(key));
  }

  function generate(schema, depth = 0) {
    const flat = flatten(schema);
    const choices = flat.anyOf ?? flat.oneOf;
    if (flat.enum || flat.examples) return pick(flat.enum ?? flat.examples);
    if (!flat.type && choices) return generate(pick(choices), depth + 1);
    if (flat.type === 'string') return text(schema, flat);
    if (flat.type === 'boolean') return below(2) === 0;
    if (flat.type === 'integer') return pick([flat.minimum ?? 0, flat.maximum ?? 7]);
    if (flat.type === 'array') return Array.from({ length: flat.minItems || 1 }, () => generate(flat.items, depth + 1));
    if (flat.type !== 'object') return pick(ODD_VALUES);
    if (flat.additionalProperties) return { key: generate(flat.additionalProperties, depth + 1) };
    const members = Object.entries(flat.properties ?? {});
    const wanted = [...(flat.required ?? []), ...((choices && pick(choices).required) ?? [])];
    const isChosen = ([name]) => wanted.includes(name) || (depth < 7 && below(members.length + 3) < 3);
    return Object.fromEntries(members.filter(isChosen).map(([name, part]) => [name, generate(part, depth + 1)]));
  }

  /** A copy with one member removed, added or replaced. */
  function damage(value) {
    const keys = typeof value === 'object' && value !== null ? Object.keys(value) : [];
    if (keys.length === 0 || below(8) === 0) return pick(ODD_VALUES);
    const key = pick(keys);
    if (Array.isArray(value)) return value.with(Number(key), damage(value[key]));
    const { [key]: member, ...others } = value;
    if (below(5) === 0) return pick([others, { ...value, 'vendorSpecific-010415': member }]);
    return { ...others, [key]: damage(member) };
  }

  return { generate, damage };
}
