import type { FieldLabel, Pattern } from './pattern.js';

export type Step =
  | { op: 'literal'; text: string; expected: string; next: Step }
  | { op: 'character'; allowed: boolean[]; expected: string; next: Step }
  | { op: 'comment'; next: Step }
  | { op: 'mark'; closes?: FieldLabel; next: Step }
  | { op: 'end'; expected: string }
  | Fork;

interface Fork {
  op: 'fork';
  id: number;
  preferred: Step;
  fallback: Step;
}

interface Context {
  lazy: boolean;
  description?: string;
  insideField?: boolean;
}

export const END_OF_VALUE = 'the end of the value';

/** Turns a pattern into a graph of steps, built backwards so that each step knows its successor. */
export function compile(whole: Pattern): Step {
  let forks = 0;
  const fork = (preferred: Step, fallback: Step): Fork => ({ op: 'fork', id: forks++, preferred, fallback });

  function link(pattern: Pattern, next: Step, context: Context): Step {
    if (typeof pattern === 'string') {
      const expected = context.description ?? `'${pattern}'`;
      return { op: 'literal', text: pattern.toLowerCase(), expected, next };
    }
    if (!('kind' in pattern)) return pattern.reduceRight<Step>((rest, part) => link(part, rest, context), next);
    switch (pattern.kind) {
      case 'character':
        return { op: 'character', allowed: tableOf(pattern.allowed), expected: context.description ?? '', next };
      case 'choice':
        return pattern.options.map((option) => link(option, next, context)).reduceRight((rest, one) => fork(one, rest));
      case 'repeat':
        return linkRepeat(pattern, next, context);
      case 'shortest':
        return link(pattern.body, next, { ...context, lazy: true });
      case 'described':
        return link(pattern.body, next, { ...context, description: context.description ?? pattern.description });
      case 'field': {
        if (context.insideField) return link(pattern.body, next, context);
        const inner = { ...context, insideField: pattern.label.role !== 'element' };
        return { op: 'mark', next: link(pattern.body, { op: 'mark', closes: pattern.label, next }, inner) };
      }
      case 'comment':
        return { op: 'comment', next };
    }
  }

  function linkRepeat({ body, min, max }: Extract<Pattern, { kind: 'repeat' }>, next: Step, context: Context): Step {
    // "Expected one more letter" explains nothing, so an optional character is never what was expected.
    const isCharacter = typeof body === 'object' && 'kind' in body && body.kind === 'character';
    const optionalContext = isCharacter ? { ...context, description: '' } : context;
    const offer = (gate: Fork, afterBody: Step): Fork => {
      gate[context.lazy ? 'fallback' : 'preferred'] = link(body, afterBody, optionalContext);
      return gate;
    };
    let first = next;
    if (max === Infinity) {
      const loop = fork(next, next);
      first = offer(loop, loop);
    } else {
      for (let count = min; count < max; count++) first = offer(fork(next, next), first);
    }
    for (let count = 0; count < min; count++) first = link(body, first, context);
    return first;
  }

  return link(whole, { op: 'end', expected: END_OF_VALUE }, { lazy: false });
}

const tables = new Map<string, boolean[]>();

function tableOf(allowed: RegExp): boolean[] {
  const key = String(allowed);
  const table = tables.get(key) ?? Array.from({ length: 256 }, (_, code) => allowed.test(String.fromCharCode(code)));
  tables.set(key, table);
  return table;
}
