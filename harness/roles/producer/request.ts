import { randomUUID } from 'node:crypto';
import type { Request } from '../../../sbi/message.js';
import type { TokenClaims } from '../../../sbi/tokens.js';
import { apiOf, contentOf, scopesFor, serviceOf } from '../../lab/api-calls.js';
import type { Lab } from '../../lab/lab.js';
import { scriptedRequest } from '../../lab/messages.js';
import type { Call, Operation } from '../../target/nf-schema.js';
import type { ProducerTarget } from '../../target/nf-target.js';
import type { ProducerStep } from './schema.js';

/** An operation with its placeholders filled in, and where it goes. */
export interface Sending {
  operation: Operation;
  call: Call;
  /** With the apiRoot's prefix. */
  path: string;
  consumerId: string;
  supi: string;
}

const HOUR = 3600;

async function tokenOf(
  kind: ProducerStep['token'],
  lab: Lab,
  target: ProducerTarget,
  sending: Sending,
): Promise<string | undefined> {
  if (kind === 'none') return undefined;
  if (kind === 'malformed') return 'this-is-no-jwt';
  const now = Math.floor(Date.now() / 1000);
  const service = serviceOf(sending.operation);
  const scopes = scopesFor(sending.operation, sending.call);
  // A real service of the same NF type where one is known, so that only the scope check can refuse it.
  const siblings = ['nudm-ee', 'nudm-pp', 'namf-evts', 'namf-loc', 'nsmf-event-exposure', 'nsmf-nidd'].filter(
    (name) => name !== service,
  );
  const other = siblings.find((name) => name.split('-')[0] === service.split('-')[0]) ?? 'nudm-ee';
  const changes: Partial<Record<string, Partial<TokenClaims>>> = {
    // Far beyond any allowance for clock skew.
    expired: { exp: now - HOUR },
    'other-type': { aud: target.nfType === 'NSSF' ? 'BSF' : 'NSSF' },
    'other-instance': { aud: [randomUUID()] },
    'extra-scopes': { scope: [other, ...scopes].join(' ') },
    'other-service': { scope: [other, ...scopes.slice(1)].join(' ') },
    'service-only': { scope: service },
  };
  const iss = lab.target.lab.signingKey?.issuer ?? lab.nrf.nfInstanceId;
  const claims = { iss, sub: sending.consumerId, aud: target.nfType, scope: scopes.join(' '), exp: now + HOUR };
  const token = await lab.signer.sign({ ...claims, ...changes[kind ?? 'valid'] });
  if (kind !== 'badly-signed') return token;
  // A signature of the right shape, but over other claims.
  const donor = await lab.signer.sign({ ...claims, sub: randomUUID() });
  return token.slice(0, token.lastIndexOf('.')) + donor.slice(donor.lastIndexOf('.'));
}

function flawed(request: Request, flaw: ProducerStep['flaw'], { operation, call, supi }: Sending): Request {
  const api = apiOf(operation);
  const [prefix = '', below = ''] = request.path.split(`${api}/`);
  const withJson = (json: string): Request => ({ ...request, ...contentOf(call, json) });
  switch (flaw) {
    case 'unknown-resource':
      return { ...request, path: `${prefix}${api}/no-such-collection/no-such-item/no-such-part` };
    case 'unknown-subresource': {
      // Right after the first variable part: the subscriber, or else the created resource.
      const known = below.includes(supi)
        ? below.slice(0, below.indexOf(supi) + supi.length)
        : below.replace(call.path ?? '', '');
      return { ...request, path: `${prefix}${api}/${known}/no-such-resource` };
    }
    case 'unknown-version':
      return { ...request, path: `${prefix}/${serviceOf(operation)}/v99/${below}` };
    case 'wrong-method':
      return { ...request, method: operation.wrongMethod ?? '', ...contentOf({ method: '' }) };
    case 'unknown-method':
      // A safe method that HTTP stacks know and no SBI API uses.
      return { ...request, method: 'PROPFIND', ...contentOf({ method: '' }) };
    case 'media-type':
      return { ...request, ...contentOf({ method: '', mediaType: 'text/plain', body: '' }, 'This is plain text.') };
    case 'broken-json':
      return withJson(JSON.stringify(call.body).slice(0, -1));
    case 'unknown-member':
      return withJson(JSON.stringify({ ...Object(call.body), memberOfALaterRelease: true }));
    default:
      return request;
  }
}

export async function requestOf(
  step: ProducerStep,
  lab: Lab,
  target: ProducerTarget,
  sending: Sending,
): Promise<Request> {
  const { call, path, consumerId } = sending;
  const request = flawed(
    { method: call.method, authority: target.apiRoot.authority, path, ...contentOf(call) },
    step.flaw,
    sending,
  );
  const token = await tokenOf(step.token, lab, target, sending);
  request.headers.push(
    ['user-agent', `${target.consumerType}-${consumerId}`],
    ['accept', 'application/json, application/problem+json, multipart/related'],
  );
  if (token) request.headers.push(['authorization', `Bearer ${token}`]);
  return scriptedRequest(request, step, target.apiRoot);
}
