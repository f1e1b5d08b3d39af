import { isJsonObject } from '../../sbi/json.js';
import { suggest } from '../errors.js';
import type { Path } from '../files/schema-errors.js';
import { datePlaceholders, placeholdersIn } from '../lab/placeholders.js';
import { type HeaderMatch, isComparison, type Match, peerMatches } from './match-schema.js';
import type { Body } from './message-schema.js';
import { isPeerName } from './names.js';
import type { Step, Vector } from './schema.js';
import { countsFor } from './share.js';

export interface Mistake {
  path: Path;
  message: string;
}

/** What the names in one vector may refer to. */
export interface KnownNames {
  peers: string[];
  placeholders: string[];
}

/** HTTP/2 forbids these, or the wire sets them. */
const UNSENDABLE = [
  'connection',
  'keep-alive',
  'proxy-connection',
  'transfer-encoding',
  'upgrade',
  'te',
  'host',
  'content-length',
];

/** What the lab's messages may have without a step saying so. */
const USUAL_HEADER =
  /^(accept|authorization|cache-control|content-(type|encoding)|location|server|user-agent|www-authenticate|3gpp-sbi-(access-scope|access-token|callback|(source-nf-)?client-credentials|target-apiroot|discovery-.+))$/;

export function* leaves(value: unknown, path: Path = []): Generator<[Path, unknown]> {
  const members = Array.isArray(value) ? [...value.entries()] : isJsonObject(value) ? Object.entries(value) : [];
  if (members.length === 0) yield [path, value];
  for (const [key, member] of members) yield* leaves(member, [...path, key]);
}

export function* matchesOf({ assume = [], onlyIf, expect = [] }: Step): Generator<[Path, Match]> {
  for (const [index, { not, ...match }] of [assume].flat().entries()) {
    const path = Array.isArray(assume) ? ['assume', index] : ['assume'];
    if (not) yield [[...path, 'not'], not];
    if (!not || Object.keys(match).length > 0) yield [path, match];
  }
  if (onlyIf && !onlyIf.not) yield [['onlyIf', 'match'], onlyIf.match ?? {}];
  else if (onlyIf?.match) yield [['onlyIf', 'match'], onlyIf.match];
  if (onlyIf?.not) yield [['onlyIf', 'not'], onlyIf.not];
  for (const [index, { requirement: _id, share: _share, when, ...match }] of expect.entries()) {
    yield [['expect', index], match];
    if (when) yield [['expect', index, 'when'], when];
  }
}

export function* unknownPeer(
  path: Path,
  name: string | undefined,
  peers: string[],
  more: string[] = [],
): Generator<Mistake> {
  if (name === undefined || [...peers, ...more].includes(name)) return;
  yield { path, message: `this case has no peer "${name}". ${suggest(name, peers)}` };
}

function* matchMistakes(match: Match, path: Path, peers: string[]): Generator<Mistake> {
  for (const [name] of peerMatches(match)) yield* unknownPeer([...path, name], name, peers, ['target']);
  for (const list of ['reached', 'avoided'] as const) {
    for (const name of match[list] ?? []) yield* unknownPeer([...path, list], name, peers);
  }
  yield* unknownPeer([...path, 'response', 'from'], match.response?.from, peers, ['scp', 'system', 'target']);
  const { of: _which, ...notification } = match.notification ?? {};
  for (const [at, value] of leaves({ ...match, ...(match.notification && { notification }) }, path)) {
    const isContent = at.at(-2) === 'body' || at.slice(0, -2).some((key) => key === 'body' || key === 'profile');
    if (isJsonObject(value) && !isContent)
      yield { path: at, message: 'this checks nothing. Say what must hold, or remove it.' };
  }
}

function* bodyMistakes(body: Body | undefined, path: Path): Generator<Mistake> {
  if (body === undefined || body === 'none') return;
  for (const content of [body, ...(body.parts ?? [])]) {
    const forms = ['json', 'text', 'hex', 'parts'].filter((name) => name in content);
    if (forms.length > 1)
      yield { path, message: `a body has one of json, text, hex and parts, but this has ${forms.join(' and ')}.` };
    if (content.size && forms.length > 0 && !isJsonObject(content.json))
      yield { path, message: '"size" fills a JSON object, or stands alone. Remove it here.' };
  }
}

function* shareMistakes({ expect = [] }: Step, times: number): Generator<Mistake> {
  for (const [index, { share, when }] of expect.entries()) {
    if (!share) continue;
    const path = ['expect', index, 'share'];
    const [fewest, most] = countsFor(share, times);
    if (when) yield { path, message: '"share" counts every playing. Remove "when".' };
    if ((share.atLeast ?? 0) > (share.atMost ?? 100))
      yield { path, message: '"atLeast" is above "atMost". Swap them.' };
    if (
      ((share.atLeast ?? 0) > 0 && fewest === 0) ||
      ((share.atMost ?? 100) < 100 && most === times) ||
      most - fewest === times
    )
      yield {
        path,
        message: `with ${times} playings, chance could explain any miss of this share. Raise "times", or narrow it.`,
      };
  }
}

function* stepMistakes(step: Step, before: Step | undefined, { peers, placeholders }: KnownNames): Generator<Mistake> {
  if (step.together && (!before || step.after || step.times || step.until || before.until))
    yield {
      path: ['together'],
      message: '"together" needs a step before it, and goes with none of "after", "until" and "times".',
    };
  yield* bodyMistakes(step.body, ['body']);
  yield* bodyMistakes(step.answer?.body, ['answer', 'body']);
  for (const [name, answer] of Object.entries(step.answer ?? {}).filter(([key]) => isPeerName(key))) {
    yield* unknownPeer(['answer', name], name, peers);
    yield* bodyMistakes(Object(answer).body, ['answer', name, 'body']);
  }
  for (const [path, match] of matchesOf(step)) yield* matchMistakes(match, path, peers);
  for (const [path, value] of leaves(step)) {
    const unknown = typeof value === 'string' && placeholdersIn(value).find((name) => !placeholders.includes(name));
    if (unknown)
      yield { path, message: `<${unknown}> stands for nothing in this case. ${suggest(unknown, placeholders)}` };
    const header = String(path[path.indexOf('headers') + 1]).toLowerCase();
    if (path.includes('headers') && UNSENDABLE.includes(header))
      yield { path, message: `a vector cannot set or check "${header}". Remove it.` };
  }
}

/** A comparison with a header that is never sent would hold whatever the system does. */
function* unsentHeaders(step: Step, sent: string[]): Generator<Mistake> {
  for (const [at, match] of matchesOf(step))
    for (const [path, rule] of leaves(match, at)) {
      const name = String(path.at(-1));
      const isSent =
        USUAL_HEADER.test(name.toLowerCase()) || sent.some((one) => one.toLowerCase() === name.toLowerCase());
      if (path.at(-2) === 'headers' && isComparison(rule as HeaderMatch) && !isSent)
        yield {
          path,
          message: `no step sends "${name}", so there is nothing to compare it with. ${sent.length > 0 ? suggest(name, sent) : 'Add it to "headers".'}`,
        };
    }
}

function headersSentBy({ headers, answer = {} }: Step): string[] {
  return [headers, answer.headers, ...Object.values(answer).map((one) => Object(one).headers)].flatMap((lines) =>
    Object.keys(lines ?? {}),
  );
}

/** Each step's mistakes, with their paths from the top of the vector. */
export function* inSteps<OwnStep>(
  steps: OwnStep[],
  find: (step: OwnStep, earlier: OwnStep[]) => Iterable<Mistake>,
): Generator<Mistake> {
  for (const [index, step] of steps.entries()) {
    for (const { path, message } of find(step, steps.slice(0, index)))
      yield { path: ['steps', index, ...path], message };
  }
}

/** What a schema cannot see, in any role: names that refer to nothing, and checks that cannot fail. */
export function commonMistakes({ steps }: Vector, known: KnownNames): Generator<Mistake> {
  const sent = [...new Set(steps.flatMap(headersSentBy))];
  const placeholders = [...known.placeholders, ...datePlaceholders(0).keys()];
  return inSteps(steps, (step, earlier) => [
    ...stepMistakes(step, earlier.at(-1), { ...known, placeholders }),
    ...shareMistakes(step, [...earlier, step].findLast(({ together }) => !together)?.times ?? 1),
    ...unsentHeaders(step, sent),
  ]);
}

export const subscriberNames = ({ steps }: Vector): string[] => ['supi', ...steps.map(({ ue = 1 }) => `supi-${ue}`)];
