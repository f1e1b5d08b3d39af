import { isDeepStrictEqual } from 'node:util';
import { NRF } from '../../lab/journal.js';
import { groupedBy } from '../grouped.js';
import { type Excerpt, type Finding, isAudit, isBinding, type Mark, type RecordedMessage } from '../model.js';
import type { MissContext } from './miss-context.js';
import { type Judged, type Miss, missesOf, type Sighting } from './misses.js';
import { titleOf } from './title.js';

/** A miss, with the one of its deviations under which it is filed. */
interface Filed extends Miss {
  under: Sighting;
  /** Its deviations that no other check shows on its own. */
  news: Sighting[];
  cause: string;
  /** Whether it took its cause from another miss. */
  isEcho?: boolean;
}
type Group = [Filed, ...Filed[]];

const LEVEL_ORDER = ['shall', 'may', 'should'];

const unique = <Item>(items: Item[]): Item[] => [...new Set(items)];

/** Sorts by several numbers, the first of which counts most. */
function ordered<Item>(items: Item[], rank: (item: Item) => (number | boolean)[]): Item[] {
  const ranked = items.map((item) => ({ item, ranks: rank(item).map(Number) }));
  const difference = (one: number[], other: number[]): number =>
    one.map((value, index) => value - (other[index] ?? 0)).find((value) => value !== 0) ?? 0;
  return ranked.sort((one, other) => difference(one.ranks, other.ranks)).map(({ item }) => item);
}

function causeOf({ result, check }: Miss, { signature, kind }: Sighting): string {
  return `${result.party ?? result.role} ${signature ?? `${check.requirement} ${kind}`}`;
}

/** A check that shows several headers is filed under one that would otherwise go untold. */
function filed(misses: Miss[]): Filed[] {
  const plain = misses.filter(({ sightings }) => sightings.length === 1);
  const told = new Set(plain.map((miss) => causeOf(miss, miss.sightings[0])));
  return misses.map((miss) => {
    const [first] = miss.sightings;
    const peers = first.place.header ? miss.sightings.filter(({ place }) => place.header) : [first];
    const news = peers.filter((sighting) => !told.has(causeOf(miss, sighting)));
    const under = news[0] ?? first;
    return { ...miss, under, news, cause: causeOf(miss, under) };
  });
}

/**
 * Whether a miss tells again what a case's own check tells: of the same line, of the same requirement in the same
 * step, or of what follows from it.
 */
function echoes({ result, check, under }: Filed, other: Filed): boolean {
  if (under.follows) return other.result === result && other.check.step === check.step && !other.under.follows;
  if (!isAudit(result.id) || isAudit(other.result.id) || !under.context.shown) return false;
  // Of two statements that no reader knows, it is not known which lines they mean.
  const isSameLine =
    (under.kind !== 'other' || other.under.kind !== 'other') &&
    under.context.shown === other.under.context.shown &&
    isDeepStrictEqual(under.place, other.under.place);
  return isSameLine || (check.requirement === other.check.requirement && under.context.shown.step === other.check.step);
}

function withEchoes(misses: Filed[]): Filed[] {
  const byCase = new Map(groupedBy(misses, ({ result }) => result.id).map((own) => [own[0].result, own]));
  const inCases = new Set(misses.filter(({ result }) => !isAudit(result.id)).map(({ cause }) => cause));
  return misses.map((miss) => {
    if (isAudit(miss.result.id) && inCases.has(miss.cause)) return miss;
    const first = byCase.get(miss.under.context.result)?.find((other) => echoes(miss, other));
    if (!first) return miss;
    const isVague = miss.under.follows || miss.under.kind === 'other';
    return { ...miss, cause: first.cause, under: isVague ? first.under : miss.under, news: [], isEcho: true };
  });
}

/** First by the deviation, across requirements. Then those of one kind that the same requirement is about. */
function groupsOf(misses: Filed[]): Group[] {
  const byCause = groupedBy(misses, ({ cause }) => cause);
  const breadth = new Map<string, number>();
  for (const id of byCause.flatMap((group) => unique(group.map(({ check }) => check.requirement))))
    breadth.set(id, (breadth.get(id) ?? 0) + 1);
  // A requirement that many causes miss is a general one, and must not join them all.
  const topicOf = (group: Group): string => {
    const [{ result, check, under }] = ordered(group, (miss) => [
      miss.isEcho === true,
      isAudit(miss.result.id),
      breadth.get(miss.check.requirement) ?? 0,
    ]) as Group;
    return `${result.party ?? result.role} ${check.requirement} ${under.kind}`;
  };
  return groupedBy(byCause, topicOf).map((groups) => groups.flat() as Group);
}

function excerptOf({ context, place }: Sighting): Excerpt {
  const { result, shown, original } = context;
  const isWithNrf = (message?: RecordedMessage): boolean => message?.from === NRF || message?.to === NRF;
  // What an SCP does to a message in passing owes nothing to its talk with the NRF.
  const skipsNrf = original !== undefined && place.part !== 'line';
  const messages = context.positions.filter((position) => !(skipsNrf && isWithNrf(result.messages[position])));
  const hadIt = original?.headers.some(([name]) => name === place.header?.toLowerCase()) || place.part === 'body';
  const mark = (message: RecordedMessage | undefined, shows: Mark['shows']): Mark[] =>
    message ? [{ message: result.messages.indexOf(message), ...place, shows }] : [];
  return {
    case: result.id,
    messages,
    marks: [...(hadIt ? mark(original, 'original') : []), ...mark(shown, 'offending')],
  };
}

function sizeOf({ result, positions }: MissContext): number {
  const messages = positions.flatMap((position) => result.messages[position] ?? []);
  return messages.reduce((sum, { headers, body = '' }) => sum + headers.join().length + body.length, 0);
}

function framesOf({ messages }: Excerpt, { result }: MissContext): Pick<Finding, 'frames' | 'filter'> {
  const frames = unique(messages.flatMap((position) => result.messages[position]?.frames ?? []));
  frames.sort((one, other) => one - other);
  // Wireshark's releases write a set in different ways.
  return frames.length > 0 ? { frames, filter: frames.map((frame) => `frame.number==${frame}`).join(' or ') } : {};
}

function findingOf(misses: Group, judged: Judged): Finding {
  const alike = new Map(groupedBy(misses, ({ under }) => under.did).map((same) => [same[0].under.did, same.length]));
  const group = ordered(misses, ({ check, result, under, isEcho = false }) => [
    !isBinding(check),
    check.known !== undefined,
    LEVEL_ORDER.indexOf(check.level),
    isEcho,
    check.expected.startsWith('the system has "'),
    isAudit(result.id) || result.id.includes('.generated.'),
    -(alike.get(under.did) ?? 0),
    under.context.positions.length === 0,
    check.step ?? 0,
    under.context.positions.length,
    sizeOf(under.context),
  ]) as Group;
  const [{ result, check, position, under }] = group;
  const exchange = excerptOf(under);
  return {
    id: `${result.role}.${check.requirement
      .replace(/[^\w-]/g, '-')
      .slice(0, 100)
      .toLowerCase()}`,
    role: result.role,
    ...(result.party && { party: result.party, ...framesOf(exchange, under.context) }),
    title: titleOf(
      under,
      group.flatMap((miss) => [miss.under, ...miss.news]),
      group.map((miss) => miss.result),
      judged.requirements.find(({ id }) => id === check.requirement)?.text,
    ),
    verdict: isBinding(check) ? 'fail' : 'warn',
    level: (ordered(group, (miss) => [!isBinding(miss.check), LEVEL_ORDER.indexOf(miss.check.level)]) as Group)[0].check
      .level,
    clauses: unique(group.map((miss) => `${miss.check.spec} ${miss.check.clause}`)),
    requirements: unique(group.map((miss) => miss.check.requirement)),
    cases: unique(misses.map((miss) => miss.result.id)),
    checks: misses.map((miss) => ({ case: miss.result.id, check: miss.position })),
    known: group.every((miss) => miss.check.known !== undefined) || undefined,
    example: { case: result.id, check: position },
    exchange,
  };
}

/** No two findings share an id, and a reader can tell any two titles of a role apart. */
function distinct(findings: Finding[]): Finding[] {
  const ids = new Set<string>();
  const twins = new Set(
    groupedBy(findings, ({ role, party = role, title }) => `${party} ${title}`).flatMap((same) =>
      same.length > 1 ? same : [],
    ),
  );
  return findings.map((finding) => {
    let id = finding.id;
    for (let number = 2; ids.has(id); number++) id = `${finding.id}-${number}`;
    ids.add(id);
    return {
      ...finding,
      id,
      title: twins.has(finding) ? `${finding.title} (${finding.requirements[0]})` : finding.title,
    };
  });
}

/** Every unmet check, in one finding. Worst first: failures, then what is new, then what most cases show. */
export function findingsOf(judged: Judged): Finding[] {
  const findings = groupsOf(withEchoes(filed(missesOf(judged)))).map((group) => findingOf(group, judged));
  return distinct(
    ordered(findings, ({ verdict, known, cases }) => [verdict === 'warn', known === true, -cases.length]),
  );
}
