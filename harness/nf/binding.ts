import { type BindingIndication, inspectHeaders, parseHeader } from '../../sbi/headers/index.js';
import { headerValue } from '../../sbi/message.js';
import type { HeaderSubject } from '../judge/headers.js';
import { describeHeader, moot, type Observation, observe } from '../judge/observation.js';

export const BINDING_ASPECTS = ['well-formed', 'has-members', 'members-in-own-set'] as const;

type BindingAspect = (typeof BINDING_ASPECTS)[number];

const BINDING = '3gpp-sbi-binding';

const valuesOf = ({ parameters }: BindingIndication, wanted: string): string[] =>
  parameters.filter(([name]) => name === wanted).map(([, value]) => value.toLowerCase());

/** Judges the indications that the system announces. `nfSetId` is its set, where the target names one. */
export function observeBinding(
  aspect: BindingAspect,
  { message, evidence }: HeaderSubject,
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
  if (!parsed.ok) return moot('indications that can be read', 'they are malformed');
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
