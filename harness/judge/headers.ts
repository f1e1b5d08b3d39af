import { isDeepStrictEqual } from 'node:util';
import { parseApiRoot } from '../../sbi/api-root.js';
import { displayName, isCustomHeader, isListHeader, parseChallenges, parseHeader } from '../../sbi/headers/index.js';
import { headerValue, headerValues, type Message, NO_BODY } from '../../sbi/message.js';
import { type HeaderMatch, isComparison } from '../vectors/match-schema.js';
import { describeHeader, moot, type Observation, observe, quoted, type Subject } from './observation.js';

const byText = (one: unknown, other: unknown): number => JSON.stringify(one).localeCompare(JSON.stringify(other));

/** What a header says, apart from how it is spelt, split over lines or ordered. Undefined when it does not parse. */
function meaning(name: string, value: string): unknown {
  if (name === 'www-authenticate') {
    const challenges = parseChallenges(value);
    return challenges.ok ? challenges.value : undefined;
  }
  if (name === '3gpp-sbi-binding') {
    const list = parseHeader(name, value);
    return list.ok
      ? list.value.map(({ level, parameters }) => [level, parameters.toSorted(byText)]).sort(byText)
      : undefined;
  }
  if (name === '3gpp-sbi-target-apiroot') return parseApiRoot(value.trim());
  if (name === 'location' && URL.canParse(value)) return new URL(value).href;
  if (!isCustomHeader(name)) return value.replace(/\s*([,;])\s*/g, '$1').trim();
  const parsed = parseHeader(name, value);
  if (!parsed.ok) return undefined;
  return isListHeader(name) && Array.isArray(parsed.value) ? parsed.value.toSorted(byText) : parsed.value;
}

export function isEquivalent(name: string, seen: string | undefined, wanted: string | undefined): boolean {
  if (seen === undefined || wanted === undefined || seen === wanted) return seen === wanted;
  const wantedMeaning = meaning(name, wanted);
  return wantedMeaning !== undefined && isDeepStrictEqual(meaning(name, seen), wantedMeaning);
}

/** The elements of a list-valued header, each as a text that is the same for all its spellings. */
export function elementsOf(name: string, value: string | undefined): string[] {
  const parsed = value !== undefined && isListHeader(name) ? meaning(name, value) : undefined;
  const plain = (key: string, part: unknown): unknown => (key === 'timestamp' ? Date.parse(String(part)) : part);
  if (Array.isArray(parsed)) return parsed.map((element) => JSON.stringify(element, plain).toLowerCase());
  // One malformed element hides no other.
  const parts = value?.match(/(?:"[^"]*"|[^,])+/g) ?? [];
  return parts.length > 1 ? parts.flatMap((part) => elementsOf(name, part.trim())) : parts.map((part) => part.trim());
}

/** An echo may keep fewer identifiers than came, but none other. */
export function isEcho(name: string, seen: string, sent: string | undefined): boolean {
  if (name !== '3gpp-sbi-correlation-info' || sent === undefined) return isEquivalent(name, seen, sent);
  const [echoed, original] = [parseHeader(name, seen), parseHeader(name, sent)];
  if (!echoed.ok || !original.ok) return seen === sent;
  return echoed.value.every((id) => original.value.some((other) => isDeepStrictEqual(id, other)));
}

/** Reads parameters loosely. A flaw in the header's grammar is reported once, by the check on every message. */
export function hasParameter(seen: string, [name, wanted]: [string, string]): boolean {
  return seen.split(/[;,]/).some((part) => {
    const [, key = name, value = ''] = /^(?:([^=]*)=)?(.*)$/.exec(part.trim().toLowerCase()) ?? [];
    return (
      key === name.toLowerCase() && (wanted === 'any' || value.replaceAll('"', '').trim() === wanted.toLowerCase())
    );
  });
}

function judgeValue(
  name: string,
  rule: Exclude<HeaderMatch, string>,
  seen: string | undefined,
): [met: boolean, expected: string] {
  const [has, lacks] = [Object.entries(rule.has ?? {}), Object.entries(rule.lacks ?? {})];
  const isThere = (parameter: [string, string]): boolean => seen !== undefined && hasParameter(seen, parameter);
  const listed = (parameters: [string, string][]): string =>
    parameters.map(([key, value]) => (value === 'any' ? key : `${key}=${value}`)).join(' and ');
  const [items, included] = [(seen ?? '').split(/[\s,;]+/).filter(Boolean), rule.includes?.split(' ') ?? []];
  const isListed = (element: string): boolean =>
    elementsOf(name, element).every((one) => elementsOf(name, seen).includes(one));
  const expected = [
    rule.equals && `is ${quoted(rule.equals)}`,
    has.length > 0 && `has ${listed(has)}`,
    lacks.length > 0 && `lacks ${listed(lacks)}`,
    included.length > 0 && `includes ${included.join(' and ')}`,
    rule.first && `starts with ${rule.first}`,
    rule.startsWith && `starts with ${quoted(rule.startsWith)}`,
    rule.lists && `lists ${rule.lists.map(quoted).join(' and ')}`,
    rule.omits && `has ${rule.omits.map(quoted).join(' and ')} removed`,
  ];
  const met =
    (!rule.equals || isEquivalent(name, seen, rule.equals)) &&
    has.every(isThere) &&
    !lacks.some(isThere) &&
    included.every((item) => items.includes(item)) &&
    (rule.lists ?? []).every(isListed) &&
    !rule.omits?.some(isListed) &&
    (!rule.startsWith || Boolean(seen?.trim().startsWith(rule.startsWith))) &&
    (!rule.first || items[0] === rule.first);
  return [met, expected.filter(Boolean).join(', and ')];
}

function judgeHeader(
  name: string,
  rule: HeaderMatch,
  { message, original = { headers: [], body: NO_BODY } }: Subject,
): [met: boolean, expected: string] {
  const [seen, sent] = [headerValue(message, name), headerValue(original, name)];
  const asSent = describeHeader(original, name);
  const lines = (source: Message): string[] => headerValues(source, name).map((line) => line.trim());
  switch (rule) {
    case 'present':
      return [seen !== undefined, 'is present'];
    case 'absent':
      return [seen === undefined, 'is absent'];
    case 'unchanged':
      return [isDeepStrictEqual(lines(message), lines(original)), `is unmodified: ${asSent}`];
    case 'equivalent':
      return [isEquivalent(name, seen, sent), `says what was sent: ${asSent}`];
    case 'echoed-or-absent':
      return [
        seen === undefined || isEcho(name, seen, sent),
        sent ? `is absent or echoes ${asSent}` : 'is absent, as none came',
      ];
    case 'extended':
      return [
        String(meaning(name, seen ?? '')).startsWith(String(meaning(name, sent ?? ''))),
        `starts with what was sent: ${asSent}`,
      ];
    default:
      return judgeValue(name, rule, seen);
  }
}

export function observeHeader(name: string, rule: HeaderMatch, subject: Subject): Observation {
  const field = name.toLowerCase();
  const label = `${displayName(name)} ${subject.where}`;
  if (isComparison(rule) && !subject.original)
    return moot(`${label} is as sent`, 'the lab sent nothing to compare it with');
  const [met, expected] = judgeHeader(field, rule, subject);
  const isEmpty = met && isComparison(rule) && headerValue(subject.message, field) === undefined;
  const observed = `${label} is ${describeHeader(subject.message, field)}${isEmpty ? ', but the lab sent none' : ''}`;
  return { ...observe(met, `${label} ${expected}`, observed, subject.evidence), isEmpty };
}
