import { isDeepStrictEqual } from 'node:util';
import { displayName, isCustomHeader, isListHeader, parseChallenges, parseHeader } from '../../sbi/headers/index.js';
import { headerValue, headerValues, type Message } from '../../sbi/message.js';
import type { HeaderMatch } from '../vectors/match-schema.js';
import { describeHeader, type Evidence, type Observation, observe, quoted } from './observation.js';

export interface HeaderSubject {
  /** Such as "at udm". */
  where: string;
  message: Message;
  /** The lab's message that this one passes on or answers. */
  original: Message;
  evidence: Evidence;
}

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
  if (!isCustomHeader(name)) return value.trim();
  const parsed = parseHeader(name, value);
  if (!parsed.ok) return undefined;
  return isListHeader(name) && Array.isArray(parsed.value) ? parsed.value.toSorted(byText) : parsed.value;
}

function isEquivalent(name: string, seen: string | undefined, wanted: string | undefined): boolean {
  if (seen === undefined || wanted === undefined || seen === wanted) return seen === wanted;
  const wantedMeaning = meaning(name, wanted);
  return wantedMeaning !== undefined && isDeepStrictEqual(meaning(name, seen), wantedMeaning);
}

/** An echo may keep fewer identifiers than came, but none other. */
function isEcho(name: string, seen: string, sent: string | undefined): boolean {
  if (name !== '3gpp-sbi-correlation-info' || sent === undefined) return isEquivalent(name, seen, sent);
  const [echoed, original] = [parseHeader(name, seen), parseHeader(name, sent)];
  if (!echoed.ok || !original.ok) return seen === sent;
  return echoed.value.every((id) => original.value.some((other) => isDeepStrictEqual(id, other)));
}

function judgeHeader(
  name: string,
  rule: HeaderMatch,
  { message, original }: HeaderSubject,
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
    default:
      return [isEquivalent(name, seen, rule.equals), `is ${quoted(rule.equals)}`];
  }
}

export function observeHeader(name: string, rule: HeaderMatch, subject: HeaderSubject): Observation {
  const field = name.toLowerCase();
  const [met, expected] = judgeHeader(field, rule, subject);
  const label = `${displayName(name)} ${subject.where}`;
  return observe(
    met,
    `${label} ${expected}`,
    `${label} is ${describeHeader(subject.message, field)}`,
    subject.evidence,
  );
}
