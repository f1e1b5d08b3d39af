import { type BindingIndication, inspectHeaders, parseChallenges, parseHeader } from '../../../sbi/headers/index.js';
import { headerValue } from '../../../sbi/message.js';
import { scopesOf } from '../../../sbi/tokens.js';
import { describeHeader, inResponse, moot, type Observation, observe } from '../../judge/observation.js';
import type { Operation } from '../../target/nf-schema.js';
import { apiOf, serviceOf } from '../calls.js';
import type { Answered } from '../observe.js';
import type { ProducerMatch } from './schema.js';

export type ResponseMatch = NonNullable<ProducerMatch['response']>;

const BINDING = '3gpp-sbi-binding';

export function observeChallenge(
  { error, realm, scope }: NonNullable<ResponseMatch['challenge']>,
  sent: Answered,
  operation: Operation,
): Observation[] {
  const parsed = parseChallenges(headerValue(sent.response, 'www-authenticate') ?? '');
  const bearer = parsed.ok ? parsed.value.find(({ scheme }) => scheme === 'bearer')?.parameters : undefined;
  const observed = `WWW-Authenticate is ${describeHeader(sent.response, 'www-authenticate')}`;
  const look = (met: unknown, expected: string): Observation =>
    observe(Boolean(bearer && met), `the Bearer challenge ${expected}`, observed, inResponse(sent));
  // The producer may know itself by another host name than the target does.
  const isApiUri = (uri = ''): boolean =>
    /^https?:\/\//i.test(uri) && uri.replace(/\/$/, '').endsWith(apiOf(operation));
  const needed = (scope === 'operation' && operation.scope) || serviceOf(operation);
  return [
    ...(error === 'none' ? [look(bearer?.error === undefined, 'has no error')] : []),
    ...(error && error !== 'none' ? [look(bearer?.error === error, `has error="${error}"`)] : []),
    ...(realm ? [look(isApiUri(bearer?.realm), `has the API URI, {apiRoot}${apiOf(operation)}, as its realm`)] : []),
    ...(scope ? [look(scopesOf(bearer?.scope).includes(needed), `names ${needed} in its scope`)] : []),
  ];
}

const valuesOf = ({ parameters }: BindingIndication, wanted: string): string[] =>
  parameters.filter(([name]) => name === wanted).map(([, value]) => value.toLowerCase());

export function observeBinding(
  aspect: NonNullable<ResponseMatch['binding']>,
  sent: Answered,
  nfSetId: string | undefined,
): Observation {
  const look = (met: boolean, expected: string, more = ''): Observation =>
    observe(met, expected, `3gpp-Sbi-Binding is ${describeHeader(sent.response, BINDING)}${more}`, inResponse(sent));
  const lines = sent.response.headers.filter(([name]) => name === BINDING);
  if (aspect === 'well-formed') {
    const [problem] = inspectHeaders(lines, 'response').filter(({ disputed }) => !disputed);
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
  const parsed = parseHeader(BINDING, headerValue(sent.response, BINDING) ?? '');
  if (!parsed.ok) return moot('indications that can be read', 'they are malformed');
  const members = parsed.value.filter((one) => valuesOf(one, 'scope').includes('member-service'));
  const setsOf = (one: BindingIndication): string[] => [...valuesOf(one, 'nfset'), ...valuesOf(one, 'nfserviceset')];
  const own = [
    ...parsed.value.filter((one) => !members.includes(one)).flatMap(setsOf),
    ...(nfSetId ? [nfSetId.toLowerCase()] : []),
  ];
  const claimed = members.map(setsOf).filter((sets) => sets.length > 0);
  if (own.length === 0) return moot("the producer's own set", 'it names none; give it as producer.nfSetId');
  if (claimed.length === 0) return moot('a member indication that names a set', 'none does');
  return look(
    claimed.every((sets) => sets.some((set) => own.includes(set))),
    `each member lies in the producer's own set, ${own[0]}`,
  );
}

export function observeAllow(sent: Answered, { method }: Operation): Observation {
  const allowed = (headerValue(sent.response, 'allow') ?? '').split(/[\s,]+/);
  const met = allowed.includes(method) && !allowed.includes(sent.request.method);
  return observe(
    met,
    `Allow lists ${method}, and not ${sent.request.method}`,
    `Allow is ${describeHeader(sent.response, 'allow')}`,
    inResponse(sent),
  );
}
