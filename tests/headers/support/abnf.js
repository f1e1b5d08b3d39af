// Reads an RFC 5234 grammar. It shares nothing with the product, so that the two can check each other.

const LEXEME = /;.*|"[^"]*"|%[xd][\da-f.-]+|\d*\*\d*|\d+|[a-z][a-z\d-]*|[=/()[\]]/gi;

/** The rules by lower-case name, as trees of `literal`, `range`, `all`, `any`, `times` and `rule` nodes. */
export function readGrammar(text) {
  const lexemes = text.match(LEXEME).filter((lexeme) => !lexeme.startsWith(';'));
  let at = 0;
  const endsSequence = () => at >= lexemes.length || /^[/)\]]/.test(lexemes[at]) || lexemes[at + 1] === '=';

  function alternation() {
    const any = [sequence()];
    while (lexemes[at] === '/') {
      at += 1;
      any.push(sequence());
    }
    return any.length > 1 ? { any } : any[0];
  }

  function sequence() {
    const all = [];
    while (!endsSequence()) all.push(repetition());
    return all.length > 1 ? { all } : all[0];
  }

  function repetition() {
    if (!/^[\d*]/.test(lexemes[at])) return atom();
    const [min, max = min] = lexemes[at++].split('*');
    return { min: Number(min), max: max === '' ? Infinity : Number(max), times: atom() };
  }

  function atom() {
    const lexeme = lexemes[at++];
    if (lexeme.startsWith('"')) return { literal: lexeme.slice(1, -1) };
    if (lexeme.startsWith('%')) return codes(lexeme);
    if (lexeme !== '(' && lexeme !== '[') return { rule: lexeme.toLowerCase() };
    const inner = alternation();
    at += 1;
    return lexeme === '(' ? inner : { min: 0, max: 1, times: inner };
  }

  const rules = new Map();
  while (at < lexemes.length) {
    const name = lexemes[at].toLowerCase();
    at += 2;
    rules.set(name, alternation());
  }
  return rules;
}

function codes(lexeme) {
  const number = (digits) => Number.parseInt(digits, lexeme[1] === 'x' ? 16 : 10);
  const all = lexeme
    .slice(2)
    .split('.')
    .map((part) => part.split('-').map(number))
    .map(([low, high = low]) => ({ range: [low, high] }));
  return { all };
}

const foldCase = (text) => text.replace(/[A-Z]/g, (letter) => letter.toLowerCase());

/** Follows every derivation, by carrying the set of offsets at which each node can end. */
export function derives(rules, rule, text) {
  const folded = foldCase(text);
  const known = new Map();

  function ruleEnds(name, start) {
    const key = `${name} ${start}`;
    if (!known.has(key)) known.set(key, ends(rules.get(name), [start]));
    return known.get(key);
  }

  function ends(node, starts) {
    if (starts.length === 0) return starts;
    if (node.literal) {
      const wanted = node.literal.toLowerCase();
      return starts.filter((at) => folded.startsWith(wanted, at)).map((at) => at + wanted.length);
    }
    if (node.range) {
      const [low, high] = node.range;
      return starts.filter((at) => text.charCodeAt(at) >= low && text.charCodeAt(at) <= high).map((at) => at + 1);
    }
    if (node.all) return node.all.reduce((reached, part) => ends(part, reached), starts);
    const reached = new Set();
    const add = (offsets) => {
      for (const at of offsets) reached.add(at);
    };
    if (node.rule) for (const at of starts) add(ruleEnds(node.rule, at));
    if (node.any) for (const option of node.any) add(ends(option, starts));
    for (let count = 0, frontier = starts; node.times && count <= node.max && frontier.length > 0; count++) {
      if (count >= node.min) {
        frontier = frontier.filter((at) => !reached.has(at));
        add(frontier);
      }
      frontier = ends(node.times, frontier);
    }
    return [...reached];
  }

  return ruleEnds(rule, 0).includes(text.length);
}
