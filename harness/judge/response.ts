import { isFqdn, sameHostName } from '../../sbi/api-root.js';
import { jsonOf } from '../../sbi/body.js';
import { headerValue } from '../../sbi/message.js';
import { hasFeatures } from '../../sbi/profile.js';
import { bearerToken } from '../../sbi/tokens.js';
import { isComparison, type ResponseMatch } from '../vectors/match-schema.js';
import { observeChallenge } from './challenge.js';
import { grantsIn } from './grants.js';
import { observeHeader } from './headers.js';
import { observeTokenError } from './issued-token.js';
import { observeMessage } from './message.js';
import { describeHeader, inResponse, moot, type Observation, observe, quoted } from './observation.js';
import { observeProblem } from './problem.js';
import { type Answered, describeOutcome, isAnswered, type StepView } from './step-view.js';

/** The "SCP-" form is a should (5.2.2.2), so a bare FQDN also identifies the SCP. */
export function namesScp(product: string, fqdn: string | undefined): boolean {
  const name = product.replace(/^scp-/i, '');
  if (fqdn) return sameHostName(name, fqdn) || sameHostName(product, fqdn);
  return isFqdn(name) && (name !== product || !/^(nrf|sepp|udm|amf|smf)-/i.test(name));
}

function observeStatus(wanted: (number | string)[], sent: Answered, view: StepView): Observation {
  const { status } = sent.response;
  const met = wanted.some((pattern) => [String(status), `${Math.floor(status / 100)}xx`].includes(String(pattern)));
  return observe(
    met,
    `the status is ${wanted.join(' or ')}`,
    `the answer is ${describeOutcome(view)}`,
    inResponse(sent),
  );
}

function observeOrigin(from: string, sent: Answered, view: StepView): Observation {
  const { relayed } = view;
  const [met, expected] = ['scp', 'system'].includes(from)
    ? [!relayed, `the ${from === 'scp' ? 'SCP' : from} makes the answer`]
    : [
        relayed !== undefined && ['target', relayed.to].includes(from),
        `the answer of ${from === 'target' ? 'the target NF' : from} is passed on`,
      ];
  return observe(met, expected, `the answer is ${describeOutcome(view)}`, inResponse(sent));
}

function observeServer(wanted: ResponseMatch['server'], sent: Answered, { relayed, recording }: StepView): Observation {
  const { fqdn } = recording.surroundings;
  const products = (headerValue(sent.response, 'server') ?? '')
    .split(/[\s,]+/)
    .map((product) => product.split('/')[0] ?? '');
  const named = products.some((product) => namesScp(product, fqdn));
  const observed = `Server is ${describeHeader(sent.response, 'server')}`;
  if (wanted === 'not-scp')
    return observe(
      !named && !products.some((product) => /^scp-/i.test(product)),
      'Server does not name the SCP',
      observed,
      inResponse(sent),
    );
  const expected = `Server names the SCP, as in "SCP-${fqdn ?? '<its FQDN>'}"`;
  if (relayed) return moot(expected, `the SCP made no error of its own, but passed on the answer of ${relayed.to}`);
  return observe(named, expected, observed, inResponse(sent));
}

function observeReturnedToken(sent: Answered, { recording }: StepView): Observation[] {
  const header = '3gpp-sbi-access-token';
  if (headerValue(sent.response, header) === undefined) return [];
  const token = bearerToken(sent.response, header);
  const known = [...grantsIn(recording.exchanges).map((grant) => grant.token), bearerToken(sent.request)];
  const met = token !== undefined && known.includes(token);
  const fault = token ? 'a token that the NRF did not grant in this case' : 'no "Bearer" credentials';
  const observed = met ? 'it holds that token' : `it holds ${fault}: ${describeHeader(sent.response, header)}`;
  return [
    observe(met, '3gpp-Sbi-Access-Token is "Bearer" and the token that the NRF granted', observed, inResponse(sent)),
  ];
}

function observeAllow(sent: Answered, { intent }: StepView): Observation {
  const allowed = (headerValue(sent.response, 'allow') ?? '').split(/[\s,]+/);
  const method = intent.operation?.method ?? '';
  return observe(
    allowed.includes(method) && !allowed.includes(sent.request.method),
    `Allow lists ${method}, and not ${sent.request.method}`,
    `Allow is ${describeHeader(sent.response, 'allow')}`,
    inResponse(sent),
  );
}

function observeFeatures(sent: Answered): Observation {
  // An error lists the server's own features (5.2.9).
  const [asked, given] = [sent.request, ...(sent.response.status < 300 ? [sent.response] : [])].map(
    (message) => jsonOf(message)?.supportedFeatures,
  );
  return observe(
    hasFeatures(String(asked), String(given)),
    `supportedFeatures has no feature beyond the request's ${quoted(asked)}`,
    `supportedFeatures is ${quoted(given)}`,
    inResponse(sent),
  );
}

/** An SCP's answer is compared with the peer's that it passes on. An echo, and an NF's answer, with the request. */
function observeContent({ headers = {}, ...match }: ResponseMatch, sent: Answered, view: StepView): Observation[] {
  const { role, nfSetId } = view.recording.surroundings;
  const toRequest = {
    where: 'in the answer',
    message: sent.response,
    original: sent.request,
    evidence: inResponse(sent),
  };
  const toSource =
    role === 'scp' ? { ...toRequest, original: (view.relayed ?? view.delivered.at(-1))?.response } : toRequest;
  const withOutcome = (found: Observation): Observation =>
    found.outcome === 'moot' && !toSource.original
      ? moot(found.expected, `no request reached a peer; the answer is ${describeOutcome(view)}`)
      : found;
  return [
    ...observeMessage(match, toSource, nfSetId),
    ...Object.entries(headers).map(([name, rule]) =>
      observeHeader(name, rule, isComparison(rule) ? toSource : toRequest),
    ),
  ].map(withOutcome);
}

export function observeResponse(match: ResponseMatch, view: StepView): Observation[] {
  const { sent } = view;
  if (!sent) return [moot('an answer', 'the step sent no request')];
  const observed = sent.failure ? `none came: ${sent.failure.message}` : 'it came';
  const expected = match.comes === 'no' ? 'no answer comes' : 'an answer comes';
  const isMet = isAnswered(sent) === (match.comes === 'yes');
  const coming = match.comes ? [observe(isMet, expected, observed, inResponse(sent))] : [];
  if (match.comes === 'no') return coming;
  if (!isAnswered(sent)) return [...coming, moot('an answer', observed)];
  return [
    ...coming,
    ...(match.status ? [observeStatus(match.status, sent, view)] : []),
    ...(match.from ? [observeOrigin(match.from, sent, view)] : []),
    ...(match.problem ? observeProblem(match.problem, sent, view) : []),
    ...(match.error ? [observeTokenError(match.error, sent)] : []),
    ...(match.server ? [observeServer(match.server, sent, view)] : []),
    ...(match.accessToken ? observeReturnedToken(sent, view) : []),
    ...(match.features ? [observeFeatures(sent)] : []),
    ...(match.allow ? [observeAllow(sent, view)] : []),
    ...(match.challenge ? observeChallenge(match.challenge, sent, view.intent) : []),
    ...observeContent(match, sent, view),
  ];
}
