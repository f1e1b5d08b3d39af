import { headerValue } from '../../sbi/message.js';
import type { Exchange } from '../lab/journal.js';
import type { RequestMatch } from '../vectors/match-schema.js';
import { describeHeader, inRequest, type Observation, observe } from './observation.js';

const SET_FACTORS = ['target-nf-set-id', 'target-nf-service-set-id', 'amf-set-id', 'amf-region-id'];

export function observeUse(feature: NonNullable<RequestMatch['uses']>, exchange: Exchange): Observation {
  const { request } = exchange;
  const has = (name: string): boolean => headerValue(request, name) !== undefined;
  const namesSet = SET_FACTORS.some((factor) => has(`3gpp-sbi-discovery-${factor}`));
  const [met, expected] = (
    {
      // A consumer that names a set or an apiRoot may have done the discovery itself (6.10.5.1).
      'delegated-discovery': [
        has('3gpp-sbi-access-scope') || !(has('3gpp-sbi-target-apiroot') || namesSet),
        'leaves the discovery to the SCP',
      ],
      oauth2: [has('3gpp-sbi-access-scope') || has('authorization'), 'has 3gpp-Sbi-Access-Scope or a token'],
      reselection: [
        namesSet || /nfset=/i.test(headerValue(request, '3gpp-sbi-routing-binding') ?? ''),
        "names the producer's NF set",
      ],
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
