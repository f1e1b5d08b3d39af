import { type JsonObject, parseJsonObject } from '../../sbi/json.js';
import { headerValue, type Request } from '../../sbi/message.js';
import type { Exchange } from '../lab/journal.js';
import type { RequestMatch } from '../vectors/match-schema.js';
import { describeHeader, inRequest, type Observation, observe } from './observation.js';
import type { StepView } from './step-view.js';

const SET_FACTORS = ['target-nf-set-id', 'target-nf-service-set-id', 'amf-set-id', 'amf-region-id'];

export const namesSet = (request: Request): boolean =>
  SET_FACTORS.some((factor) => headerValue(request, `3gpp-sbi-discovery-${factor}`) !== undefined);

export const allowsReselection = (request: Request): boolean =>
  namesSet(request) || /nfset=/i.test(headerValue(request, '3gpp-sbi-routing-binding') ?? '');

/** The claims of the client credentials assertion, unverified. */
export function assertionOf(request: Request): JsonObject | undefined {
  const [, claims = ''] = headerValue(request, '3gpp-sbi-client-credentials')?.split('.') ?? [];
  return parseJsonObject(Buffer.from(claims, 'base64url'));
}

/** The instance id by which an SCP can name the consumer in a token request. 6.10.11.2.2 spells the header without "-id". */
export function requesterOf(request: Request): string | undefined {
  const factor = '3gpp-sbi-discovery-requester-nf-instance';
  const id = headerValue(request, `${factor}-id`) ?? headerValue(request, factor) ?? assertionOf(request)?.sub;
  return typeof id === 'string' ? id.trim().toLowerCase() : undefined;
}

export function observeUse(
  feature: NonNullable<RequestMatch['uses']>,
  exchange: Exchange,
  view: StepView,
): Observation {
  const { request } = exchange;
  const has = (name: string): boolean => headerValue(request, name) !== undefined;
  const [met, expected] = (
    {
      // A consumer that names a set or an apiRoot may have done the discovery itself (6.10.5.1).
      'delegated-discovery': [
        has('3gpp-sbi-access-scope') || !(has('3gpp-sbi-target-apiroot') || namesSet(request)),
        'leaves the discovery to the SCP',
      ],
      oauth2: [has('3gpp-sbi-access-scope') || has('authorization'), 'has 3gpp-Sbi-Access-Scope or a token'],
      'own-tokens': [
        has('authorization') || [...view.earlier, view].some(({ tokenExchanges }) => tokenExchanges.length > 0),
        'has a token, or follows a token request',
      ],
      'instance-id': [
        requesterOf(request) !== undefined,
        "gives the consumer's instance id, in a discovery header or an assertion",
      ],
      'discovery-factors': [
        request.headers.some(([name]) => /^3gpp-sbi-discovery-(target|amf|service-names)/.test(name)),
        'has discovery headers about its target',
      ],
      reselection: [allowsReselection(request), "names the producer's NF set"],
    } as const
  )[feature];
  const names = request.headers.map(([name]) => name).filter((name) => /^(3gpp-|authorization)/.test(name));
  return observe(
    met,
    `the request ${expected}`,
    `the request has ${names.join(', ') || 'no 3gpp-Sbi header'}`,
    inRequest(exchange),
  );
}

export function observeOtherScopes(exchange: Exchange): Observation {
  const [scope, others] = ['3gpp-sbi-access-scope', '3gpp-sbi-other-access-scopes'].map((name) =>
    describeHeader(exchange.request, name),
  );
  const observed = `Other-Access-Scopes is ${others}, and Access-Scope is ${scope}`;
  return observe(
    others === 'absent' || scope !== 'absent',
    'Other-Access-Scopes comes only with Access-Scope',
    observed,
    inRequest(exchange),
  );
}
