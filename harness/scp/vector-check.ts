import { apiRootAt } from '../../sbi/api-root.js';
import { isJsonObject } from '../../sbi/json.js';
import { suggest } from '../errors.js';
import type { Path } from '../files/schema-errors.js';
import { Identities } from '../lab/identities.js';
import { placeholdersIn } from '../lab/placeholders.js';
import { CLOSED_PORTS, OPEN_PORTS } from '../lab/ports.js';
import { resolveTarget } from '../target/target.js';
import { type Match, peerMatches } from '../vectors/match-schema.js';
import type { Step, Vector } from '../vectors/schema.js';
import { type Cast, castOf, partiesOf, peerSpecs, placeholdersOf } from './cast.js';
import { LIVE_PLACEHOLDERS } from './live-values.js';

export interface Mistake {
  path: Path;
  message: string;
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

function* leaves(value: unknown, path: Path): Generator<[Path, unknown]> {
  const members = Array.isArray(value) ? [...value.entries()] : isJsonObject(value) ? Object.entries(value) : [];
  if (members.length === 0) yield [path, value];
  for (const [key, member] of members) yield* leaves(member, [...path, key]);
}

function* matchesOf(step: Step): Generator<[Path, Match]> {
  for (const [index, match] of (step.assume ?? []).entries()) yield [['assume', index], match];
  if (step.onlyIf?.match) yield [['onlyIf', 'match'], step.onlyIf.match];
  if (step.onlyIf?.not) yield [['onlyIf', 'not'], step.onlyIf.not];
  for (const [index, { requirement: _id, when, ...match }] of (step.expect ?? []).entries()) {
    yield [['expect', index], match];
    if (when) yield [['expect', index, 'when'], when];
  }
}

function* stepMistakes(step: Step, cast: Cast): Generator<Mistake> {
  const peers = cast.peers.map(({ name }) => name);
  function* peer(path: Path, name: string | undefined, more: string[] = []): Generator<Mistake> {
    if (name === undefined || [...peers, ...more].includes(name)) return;
    yield { path, message: `this case has no peer "${name}". ${suggest(name, peers)}` };
  }
  yield* peer(['from'], step.from);
  yield* peer(['to'], step.to);
  for (const name of Object.keys(step.answer ?? {})) yield* peer(['answer', name], name);
  if (!partiesOf(step, cast)) yield { path: ['send'], message: 'no peer offers this service. Add it to "services".' };
  for (const [path, match] of matchesOf(step)) {
    for (const [name] of peerMatches(match)) yield* peer([...path, name], name, ['target']);
    for (const name of match.reached ?? []) yield* peer([...path, 'reached'], name);
    for (const name of match.avoided ?? []) yield* peer([...path, 'avoided'], name);
    yield* peer([...path, 'response', 'from'], match.response?.from, ['scp', 'target']);
    for (const [at, value] of leaves(match, path)) {
      if (isJsonObject(value)) yield { path: at, message: 'this checks nothing. Say what must hold, or remove it.' };
    }
  }
  const known = [...placeholdersOf(cast).keys(), ...LIVE_PLACEHOLDERS];
  for (const [path, value] of leaves(step, [])) {
    const unknown = typeof value === 'string' && placeholdersIn(value).find((name) => !known.includes(name));
    if (unknown) yield { path, message: `<${unknown}> stands for nothing in this case. ${suggest(unknown, known)}` };
    const header = String(path[path.indexOf('headers') + 1]).toLowerCase();
    if (path.includes('headers') && UNSENDABLE.includes(header)) {
      yield { path, message: `a vector cannot set or check "${header}". Remove it.` };
    }
  }
}

/** What the schema cannot see: names that refer to nothing, and checks that cannot fail. */
export function findMistake(vector: Vector): Mistake | undefined {
  const down = peerSpecs(vector).filter(([, spec]) => spec.down).length;
  const otherNrfs = Number(peerSpecs(vector).some(([, spec]) => spec.registered === 'other-nrf'));
  if (down > CLOSED_PORTS || peerSpecs(vector).length - down + otherNrfs > OPEN_PORTS) {
    return {
      path: ['given'],
      message: `a case has room for ${OPEN_PORTS} live peers and ${CLOSED_PORTS} that are down.`,
    };
  }
  const target = resolveTarget({});
  const root = apiRootAt('http', target.lab.advertise, 1);
  const roots = Array(OPEN_PORTS).fill(root);
  const cast = castOf(
    vector,
    new Identities(target.plmn),
    { openRoots: roots, closedRoots: roots, nextHop: { listensAt: root, leadsTo: root } },
    target,
  );
  for (const [index, step] of vector.steps.entries()) {
    const [mistake] = stepMistakes(step, cast);
    if (mistake) return { path: ['steps', index, ...mistake.path], message: mistake.message };
  }
  return undefined;
}
