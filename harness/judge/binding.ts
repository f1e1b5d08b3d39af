import { type BindingIndication, displayName, inspectHeaders, parseHeader } from '../../sbi/headers/index.js';
import { headerValue, type Message } from '../../sbi/message.js';
import type { MessageMatch } from '../vectors/match-schema.js';
import { describeHeader, moot, type Observation, observe, quoted, type Subject } from './observation.js';

export const ROUTING_BINDING = '3gpp-sbi-routing-binding';
/** Not servname: 5.2.3.2.5 lets a Routing-Binding leave it out. */
const ENTITIES = ['nfinst', 'nfset', 'nfservinst', 'nfserviceset', 'backupamfinst', 'backupnf'];
export const BINDING = '3gpp-sbi-binding';

export const valuesOf = ({ parameters }: BindingIndication, wanted: string): string[] =>
  parameters.filter(([name]) => name === wanted).map(([, value]) => value.toLowerCase());

export function indicationsIn(message: Message): BindingIndication[] {
  const parsed = parseHeader(BINDING, headerValue(message, BINDING) ?? '');
  return parsed.ok ? parsed.value : [];
}

/** Judges the indications that the system announces. `nfSetId` is its set, where the target names one. */
export function observeBinding(
  aspect: NonNullable<MessageMatch['binding']>,
  { message, evidence }: Subject,
  nfSetId?: string,
): Observation {
  const look = (met: boolean, expected: string, more = ''): Observation =>
    observe(met, expected, `3gpp-Sbi-Binding is ${describeHeader(message, BINDING)}${more}`, evidence);
  const lines = message.headers.filter(([name]) => name === BINDING);
  if (aspect === 'well-formed') {
    const [problem] = inspectHeaders(lines, evidence.part).filter(({ disputed }) => !disputed);
    return look(
      lines.length > 0 && !problem,
      'each indication has a level and its entities',
      problem ? `: ${problem.message}` : '',
    );
  }
  if (aspect === 'has-members')
    return look(
      lines.some(([, line]) => /member-service/i.test(line)),
      'an indication has scope=member-service',
    );
  const parsed = parseHeader(BINDING, headerValue(message, BINDING) ?? '');
  if (!parsed.ok && aspect === 'has-own') return look(false, 'there is an indication');
  if (!parsed.ok) return moot('indications that can be read', 'they are malformed');
  if (aspect === 'has-own' || aspect === 'own-is-for-subscription-events') {
    const own = parsed.value.filter((one) => valuesOf(one, 'nfset').includes(nfSetId?.toLowerCase() ?? ''));
    const isForCallbacks = (one: BindingIndication): boolean =>
      (valuesOf(one, 'scope')[0] ?? 'callback') === 'callback';
    return aspect === 'has-own'
      ? look(own.length > 0, "an indication names the sender's own NF set")
      : look(
          !own.some(isForCallbacks),
          "the sender's own indication has scope=subscription-events, and is none for callbacks",
        );
  }
  const members = parsed.value.filter((one) => valuesOf(one, 'scope').includes('member-service'));
  const setsOf = (one: BindingIndication): string[] => [...valuesOf(one, 'nfset'), ...valuesOf(one, 'nfserviceset')];
  const own = [
    ...parsed.value.filter((one) => !members.includes(one)).flatMap(setsOf),
    ...(nfSetId ? [nfSetId.toLowerCase()] : []),
  ];
  const claimed = members.map(setsOf).filter((sets) => sets.length > 0);
  if (own.length === 0) return moot("the sender's own set", 'it names none; give it as nfSetId in the target file');
  if (claimed.length === 0) return moot('a member indication that names a set', 'none does');
  return look(
    claimed.every((sets) => sets.some((set) => own.includes(set))),
    `each member lies in the sender's own set, ${own[0]}`,
  );
}

export function entitiesOf({ level, parameters }: BindingIndication): string {
  const named = parameters.filter(([name]) => ENTITIES.includes(name)).map((parameter) => parameter.join('='));
  return [level, ...named.sort()].join(';').toLowerCase();
}

export function observeRoutingBinding(wanted: string[], { message, where, evidence }: Subject): Observation {
  const read = (value: string): string | undefined => {
    const parsed = parseHeader(ROUTING_BINDING, value);
    return parsed.ok ? entitiesOf(parsed.value) : undefined;
  };
  const seen = read(headerValue(message, ROUTING_BINDING) ?? '');
  const label = `${displayName(ROUTING_BINDING)} ${where}`;
  return observe(
    seen !== undefined && wanted.map(read).includes(seen),
    `${label} is well-formed and says ${wanted.map(quoted).join(' or ')}`,
    `${label} is ${describeHeader(message, ROUTING_BINDING)}`,
    evidence,
  );
}
