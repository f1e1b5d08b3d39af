import { isDeepStrictEqual } from 'node:util';
import { isFqdn, sameHostName } from '../../sbi/api-root.js';
import { parseJson } from '../../sbi/json.js';
import { headerValue } from '../../sbi/message.js';
import { bearerToken } from '../../sbi/tokens.js';
import type { HeaderMatch, ResponseMatch } from '../vectors/match-schema.js';
import { grantsIn } from './grants.js';
import { isPassedOn, observeHeader } from './headers.js';
import { describeAnswer, describeHeader, inResponse, moot, type Observation, observe, quoted } from './observation.js';
import { observeProblem } from './problem.js';
import type { StepView } from './recording.js';

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

export function hasStatus(status: number, wanted: (number | string)[]): boolean {
  return wanted.some((pattern) => [String(status), `${Math.floor(status / 100)}xx`].includes(String(pattern)));
}

/** The "SCP-" form is a should (5.2.2.2), so a bare FQDN also identifies the SCP. */
export function namesScp(product: string, fqdn: string | undefined): boolean {
  const name = product.replace(/^scp-/i, '');
  if (fqdn) return sameHostName(name, fqdn) || sameHostName(product, fqdn);
  if (name !== product) return name !== '' && !UUID.test(name);
  return isFqdn(name) && !/^(nrf|sepp|udm|amf|smf)-/i.test(name);
}

export function describeOutcome({ response, relayed, delivered }: StepView): string {
  if (relayed) return `${describeAnswer(response)}, passed on from ${relayed.to}`;
  const last = delivered.at(-1);
  const before = last?.response ? `, after ${last.to} had answered ${describeAnswer(last.response)}` : '';
  return `${describeAnswer(response)}, made by the SCP${before}`;
}

function observeOrigin(from: string, view: StepView): Observation {
  const { relayed } = view;
  const met = from === 'scp' ? !relayed : relayed !== undefined && ['target', relayed.to].includes(from);
  const expected =
    from === 'scp'
      ? 'the SCP makes the answer'
      : `the answer of ${from === 'target' ? 'the target NF' : from} is passed on`;
  return observe(met, expected, `the answer is ${describeOutcome(view)}`, inResponse(view.sent));
}

function observeServer(wanted: ResponseMatch['server'], { response, relayed, sent, recording }: StepView): Observation {
  const products = (headerValue(response, 'server') ?? '')
    .split(/[\s,]+/)
    .map((product) => product.split('/')[0] ?? '');
  const named = products.some((product) => namesScp(product, recording.scpFqdn));
  const observed = `Server is ${describeHeader(response, 'server')}`;
  if (wanted === 'not-scp') return observe(!named, 'Server does not name the SCP', observed, inResponse(sent));
  const expected = `Server names the SCP, as in "SCP-${recording.scpFqdn ?? '<its FQDN>'}"`;
  if (relayed) return moot(expected, `the SCP made no error of its own, but passed on the answer of ${relayed.to}`);
  return observe(named, expected, observed, inResponse(sent));
}

function observeReturnedToken({ response, sent, recording }: StepView): Observation[] {
  const header = '3gpp-sbi-access-token';
  if (headerValue(response, header) === undefined) return [];
  const token = bearerToken(response, header);
  const known = [...grantsIn(recording.exchanges).map((grant) => grant.token), bearerToken(sent.request)];
  const met = token !== undefined && known.includes(token);
  const fault = token ? 'a token that the NRF did not grant in this case' : 'no "Bearer" credentials';
  const observed = met ? 'it holds that token' : `it holds ${fault}: ${describeHeader(response, header)}`;
  return [
    observe(met, '3gpp-Sbi-Access-Token is "Bearer" and the token that the NRF granted', observed, inResponse(sent)),
  ];
}

function observeResponseHeader(name: string, rule: HeaderMatch, view: StepView): Observation {
  const passedOn = isPassedOn(rule);
  const original = passedOn ? (view.relayed ?? view.delivered.at(-1))?.response : view.sent.request;
  if (!original)
    return moot(`${name} is passed back`, `no request reached a peer; the answer is ${describeOutcome(view)}`);
  return observeHeader(name, rule, {
    where: 'in the answer',
    message: view.response,
    original,
    evidence: inResponse(view.sent),
  });
}

export function isSameBody(one: Buffer, other: Buffer): boolean {
  const json = parseJson(one);
  return one.equals(other) || (json !== undefined && isDeepStrictEqual(json, parseJson(other)));
}

function observeBody(view: StepView): Observation {
  const original = (view.relayed ?? view.delivered.at(-1))?.response;
  if (!original) return moot('the body is passed back', 'no request reached a peer');
  const [expected, observed] = [original, view.response].map(({ body }) => quoted(body.toString()));
  return observe(
    isSameBody(original.body, view.response.body),
    `the body is ${expected}`,
    `the body is ${observed}`,
    inResponse(view.sent),
  );
}

export function observeResponse(match: ResponseMatch, view: StepView): Observation[] {
  const found: Observation[] = [];
  if (match.status) {
    const met = hasStatus(view.response.status, match.status);
    found.push(
      observe(
        met,
        `the status is ${match.status.join(' or ')}`,
        `the answer is ${describeOutcome(view)}`,
        inResponse(view.sent),
      ),
    );
  }
  if (match.from) found.push(observeOrigin(match.from, view));
  if (match.problem) found.push(...observeProblem(match.problem, view));
  if (match.server) found.push(observeServer(match.server, view));
  if (match.accessToken) found.push(...observeReturnedToken(view));
  if (match.body) found.push(observeBody(view));
  for (const [name, rule] of Object.entries(match.headers ?? {})) found.push(observeResponseHeader(name, rule, view));
  return found;
}
