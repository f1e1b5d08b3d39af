import { randomUUID } from 'node:crypto';
import { TokenSigner } from '../../../mocks/token-signer.js';
import type { TokenClaims } from '../../../sbi/tokens.js';
import { scopesFor, serviceOf } from '../../lab/api-calls.js';
import { foreignTo } from '../../lab/identities.js';
import type { Lab } from '../../lab/lab.js';
import type { ProducerTarget } from '../../target/nf-target.js';
import { callsOf } from './operations.js';
import type { Sending } from './request.js';
import type { ProducerStep } from './schema.js';

const HOUR = 3600;
/** Well beyond the few minutes that RFC 7519 has in mind for clock skew. */
const LONG_AGO = 900;
const SHORT_LIFETIME = 2;
/** As many as Other-Access-Scopes gathers when it names a UDM's operations. */
const MANY_SCOPES = 24;
const SERVICES = ['nudm-ee', 'nudm-pp', 'namf-evts', 'namf-loc', 'nsmf-event-exposure', 'nsmf-nidd'];

const encoded = (json: object): string => Buffer.from(JSON.stringify(json)).toString('base64url');

/** A real service of the same NF type where one is known, so that only the scope check can refuse it. */
function siblingOf(service: string): string {
  const others = SERVICES.filter((name) => name !== service);
  return others.find((name) => name.split('-')[0] === service.split('-')[0]) ?? 'nudm-ee';
}

/** The tokens of one case. Equal claims give the same token, so that what the producer remembers of one shows. */
export class CaseTokens {
  private readonly signed = new Map<string, Promise<string>>();
  private readonly now = Math.ceil(Date.now() / 1000);

  constructor(
    private readonly lab: Lab,
    private readonly target: ProducerTarget,
  ) {}

  async of(kind: ProducerStep['token'] = 'valid', sending: Sending, sourceId?: string): Promise<string | undefined> {
    if (kind === 'none') return undefined;
    if (kind === 'malformed') return 'this-is-no-jwt';
    const claims = { ...this.claimsOf(kind, sending), ...(sourceId && { sourceNfInstanceId: sourceId }) };
    if (kind === 'other-key') return new TokenSigner(undefined, this.signerSettings()).sign(claims);
    if (kind === 'unsigned') return `${encoded({ alg: 'none', typ: 'JWT' })}.${encoded(claims)}.`;
    const token = await this.sign(claims);
    if (kind !== 'badly-signed' && kind !== 'altered') return token;
    // One keeps the claims of the valid token, the other its signature.
    const other = await this.sign({ ...claims, exp: claims.exp - 1 });
    const [body, donor] = kind === 'altered' ? [other, token] : [token, other];
    return body.slice(0, body.lastIndexOf('.')) + donor.slice(donor.lastIndexOf('.'));
  }

  private signerSettings(): ConstructorParameters<typeof TokenSigner>[1] {
    return { algorithm: this.lab.signer.algorithm, keyId: this.lab.target.lab.signingKey?.keyId };
  }

  private sign(claims: TokenClaims): Promise<string> {
    const key = JSON.stringify(claims);
    const token = this.signed.get(key) ?? this.lab.signer.sign(claims);
    this.signed.set(key, token);
    return token;
  }

  private claimsOf(kind: NonNullable<ProducerStep['token']>, { operation, call, consumerId }: Sending): TokenClaims {
    const { lab, target, now } = this;
    const service = serviceOf(operation);
    const scopes = scopesFor(operation, call);
    const sibling = siblingOf(service);
    const offered = callsOf(target).map((one) => scopesFor(one.operation, one.followUp));
    const otherScope = offered.find(([name, scope]) => name === service && scope && scope !== call.scope)?.[1];
    const { plmn, slices } = lab.target;
    const ownId = target.nfInstanceId?.toLowerCase();
    const manyScopes = Array.from({ length: MANY_SCOPES }, (_, at) => `${sibling}:resource-${at + 1}:read`);
    const { plmn: otherPlmn, slice } = foreignTo(lab.target);
    const changes: Partial<Record<typeof kind, object>> = {
      expired: { exp: now - LONG_AGO },
      'short-lived': { exp: now + SHORT_LIFETIME },
      'short-lived-twin': { exp: now + SHORT_LIFETIME, jti: randomUUID() },
      'no-expiry': { exp: undefined },
      'no-audience': { aud: undefined },
      'no-scope': { scope: undefined },
      'other-type': { aud: target.nfType === 'NSSF' ? 'BSF' : 'NSSF' },
      'other-instance': { aud: [randomUUID()] },
      'own-instance': { aud: [ownId] },
      'among-instances': { aud: [randomUUID(), ownId, randomUUID()] },
      'own-slices': { producerSnssaiList: slices },
      'among-slices': { producerSnssaiList: [slice, ...slices, { ...slice, sd: '00abce' }] },
      'own-set': { producerNfSetId: target.nfSetId },
      'other-set': {
        producerNfSetId: target.nfSetId?.replace(/^set./i, (start) => (/0$/.test(start) ? 'set1' : 'set0')),
      },
      'set-of-another-plmn': {
        producerNfSetId: target.nfSetId?.replace(/mcc\d+$/i, (mcc) => (/998$/.test(mcc) ? 'mcc997' : 'mcc998')),
      },
      'other-slice': { producerSnssaiList: [slice] },
      'other-nsi': { producerNsiList: [`nsi-${randomUUID()}`] },
      'other-plmn': { consumerPlmnId: plmn, producerPlmnId: otherPlmn },
      'roaming-without-plmn': { consumerPlmnId: otherPlmn },
      'extra-claims': { iat: now - 60, jti: randomUUID(), claimOfALaterRelease: [1] },
      'extra-scopes': { scope: [sibling, ...scopes].join(' ') },
      'reordered-scopes': { scope: [...scopes.toReversed(), sibling].join(' ') },
      'many-scopes': { scope: [sibling, ...manyScopes, ...scopes].join(' ') },
      'upper-case-scope': { scope: [service.toUpperCase(), ...scopes.slice(1)].join(' ') },
      'other-service': { scope: [sibling, ...scopes.slice(1)].join(' ') },
      'longer-name': { scope: [`${service}-ext`, ...scopes.slice(1)].join(' ') },
      'for-another-call': { scope: (offered.find(([name]) => name !== service) ?? [sibling]).join(' ') },
      'service-only': { scope: service },
      'other-operation': { scope: `${service} ${otherScope ?? `${service}:other`}` },
    };
    const iss = lab.target.lab.signingKey?.issuer ?? lab.nrf.nfInstanceId;
    return { iss, sub: consumerId, aud: target.nfType, scope: scopes.join(' '), exp: now + HOUR, ...changes[kind] };
  }
}
