// Who may use the NRF's own services (TS 29.500 6.7.3 and 6.7.5).
import { apiRootUri } from '../../../sbi/api-root.js';
import { writeChallenge } from '../../../sbi/headers/index.js';
import { headerValue, type Request } from '../../../sbi/message.js';
import { bearerToken, isExpired, readClaims, scopesOf } from '../../../sbi/tokens.js';
import { assertedConsumer, isInForce } from '../../assertion.js';
import { Refusal } from '../../nrf/content.js';
import type { Nrf } from '../../nrf/nrf.js';
import { verifiedClaims } from '../../token-signer.js';
import type { NrfFaults } from './faults.js';
import { isListing, isRetrieval } from './kit.js';
import type { NrfStyle } from './styles.js';

async function checkToken(
  request: Request,
  nrf: Nrf,
  style: NrfStyle,
  faults: NrfFaults,
): Promise<Refusal | undefined> {
  const service = /^\/(nnrf-\w+)\/v1\//.exec(request.path)?.[1];
  if (!service || !style.oauth2 || faults.has('ignores-tokens')) return undefined;
  const challenge = (status: number, parameters: Record<string, string> = {}): Refusal =>
    new Refusal(status, {}, [
      [
        'www-authenticate',
        writeChallenge('Bearer', { realm: `${apiRootUri(nrf.apiRoot)}/${service}/v1`, ...parameters }),
      ],
    ]);
  const token = bearerToken(request);
  if (!token) return style.demandsToken && request.method === 'DELETE' ? challenge(401) : undefined;
  const claims = await verifiedClaims(token, nrf.signer.publicKey);
  if (claims?.aud !== 'NRF' || isExpired(claims, Date.now()) || faults.has('refuses-its-own-tokens'))
    return challenge(401, { error: 'invalid_token' });
  if (scopesOf(claims.scope).includes(service)) return undefined;
  return challenge(403, { error: 'insufficient_scope', scope: service });
}

async function checkAssertion(request: Request, faults: NrfFaults): Promise<Refusal | undefined> {
  const assertion = headerValue(request, '3gpp-sbi-client-credentials');
  if (!assertion || faults.has('ignores-assertions')) return undefined;
  const consumer = await assertedConsumer(assertion);
  if (!consumer || !(isInForce(assertion, 'NRF') || faults.has('checks-only-the-signature')))
    return new Refusal(403, { cause: 'CCA_VERIFICATION_FAILURE' });
  const subject = readClaims(bearerToken(request) ?? '')?.sub ?? consumer;
  if (subject === consumer || faults.has('checks-only-the-signature')) return undefined;
  return new Refusal(403, { cause: 'TOKEN_CCA_MISMATCH' });
}

export async function checkSender(
  request: Request,
  nrf: Nrf,
  style: NrfStyle,
  faults: NrfFaults,
): Promise<Refusal | undefined> {
  if ((style.plain || faults.has('forbids-retrieval')) && (isListing(request) || isRetrieval(request)))
    return new Refusal(403, { detail: 'Profiles are only to be discovered.' });
  return (await checkToken(request, nrf, style, faults)) ?? (style.plain ? undefined : checkAssertion(request, faults));
}
