/** Whole numbers below a bound, the same ones for the same seed (xorshift). */
export function seededRandom(seed) {
  let state = seed;
  return (bound) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 4) % bound;
  };
}

const pick = (random, items) => items[random(items.length)];

/**
 * A text that the rule derives. With `slips`, that many in a hundred repetitions and ranges overstep
 * their bounds by one, which probes the limits that random damage seldom reaches.
 */
export function generate(rules, rule, random, slips = 0) {
  const slip = () => (random(100) < slips ? pick(random, [-1, 1]) : 0);

  function expand(node, depth) {
    if (node.literal) return pick(random, [node.literal, node.literal.toUpperCase(), node.literal.toLowerCase()]);
    if (node.rule) return expand(rules.get(node.rule), depth + (node.rule === 'comment' ? 1 : 0));
    if (node.all) return node.all.map((part) => expand(part, depth)).join('');
    if (node.any) return expand(pick(random, node.any), depth);
    if (node.range) return String.fromCharCode(within(node.range[0], node.range[1]) & 0xff);
    const most = depth > 2 ? node.min : Math.min(node.max, node.max > 20 ? node.min + 2 : node.max);
    // Comments may stand almost anywhere in a date, and would otherwise drown everything else.
    const count = node.times.rule === 'cfws' && random(4) > 0 ? 0 : within(node.min, most);
    return Array.from({ length: Math.max(0, count) }, () => expand(node.times, depth)).join('');
  }

  function within(low, high) {
    const step = slip();
    return step === 0 ? low + random(high - low + 1) : (step < 0 ? low : high) + step;
  }

  return expand({ rule }, 0);
}

const DELIMITERS = [...' \t;,=:"()\\/%-.&@[]#?019', '\r\n', '\r\n ', '::'];

/** One edit: a deletion, an insertion, a replacement, a cut, a repeat, a change of case, or a moved parameter. */
export function damage(text, random) {
  const at = random(text.length + 1);
  const [head, tail] = [text.slice(0, at), text.slice(at)];
  const noise = random(3) > 0 ? pick(random, DELIMITERS) : String.fromCharCode(random(256));
  const parameters = text.split(';');
  const [taken] = parameters.splice(random(parameters.length), 1);
  const edits = [
    () => head + tail.slice(1),
    () => head + noise + tail,
    () => head + noise + tail.slice(1),
    () => head,
    () => head + tail.slice(0, 1 + random(6)) + tail,
    () => head + tail.replace(/[a-z]+/g, (letters) => letters.toUpperCase()),
    () => parameters.join(';'),
    () => parameters.toSpliced(random(parameters.length + 1), 0, taken).join(';'),
    () => `${text};${taken}`,
  ];
  return pick(random, edits)();
}

/** Every text that is one small step away: a character dropped, doubled, one higher or lower, or after a space. */
export function neighbours(text) {
  return [...text].flatMap((character, at) => {
    const shifted = [-1, 1].map((step) => String.fromCharCode(character.charCodeAt(0) + step));
    const replacements = ['', character + character, ` ${character}`, ...shifted];
    return replacements.map((replacement) => text.slice(0, at) + replacement + text.slice(at + 1));
  });
}
