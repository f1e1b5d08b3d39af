import type { Snssai } from '../../sbi/profile.js';
import { isExpired, isForAudience, missingScopes, scopesOf, type TokenClaims } from '../../sbi/tokens.js';
import type { KnownNf } from '../lab/recording.js';
import { quoted } from './observation.js';

export type Aspect = 'consumer' | 'audience' | 'slice' | 'time' | 'scope';

/** What a token is used for. Whatever is unknown is left out. */
export interface TokenUse {
  consumerId?: string;
  producer?: KnownNf;
  /** The service's scope, then the operation's. */
  scopes?: string[];
  snssais?: Snssai[];
  nsis?: string[];
  /** When the system was asked. A token may expire while the request is on its way. */
  askedAt: number;
}

type Fit = [met: boolean, expected: string, observed: string];

const sliceName = ({ sst, sd }: Snssai): string => (sd ? `${sst}-${sd.toLowerCase()}` : String(sst));

const overlaps = (allowed: string[] | undefined, wanted: string[] | undefined): boolean =>
  !allowed || !wanted || wanted.some((one) => allowed.includes(one));

const FITS: Record<Aspect, (claims: TokenClaims, use: TokenUse) => Fit | undefined> = {
  consumer: ({ sub }, { consumerId }) =>
    consumerId === undefined
      ? undefined
      : [sub === consumerId.toLowerCase(), `was issued to the sender, ${consumerId}`, `was issued to ${sub}`],
  audience: (claims, { producer }) =>
    producer && [
      isForAudience(claims, producer),
      `is for ${producer.nfType} ${producer.nfInstanceId} in ${producer.nfSetId}`,
      `is for ${[claims.aud].flat().join(', ')}${claims.producerNfSetId ? ` in ${claims.producerNfSetId}` : ''}`,
    ],
  slice: ({ producerSnssaiList, producerNsiList }, { producer, snssais = producer?.snssais, nsis }) =>
    snssais && [
      overlaps(producerSnssaiList?.map(sliceName), snssais.map(sliceName)) && overlaps(producerNsiList, nsis),
      `is for any slice, or for ${quoted([...snssais, ...(nsis ?? [])])}`,
      producerSnssaiList || producerNsiList
        ? `is for ${quoted([...(producerSnssaiList ?? []), ...(producerNsiList ?? [])])}`
        : 'is for any slice',
    ],
  time: (claims, { askedAt }) => {
    const left = (claims.exp * 1000 - askedAt) / 1000;
    const observed = left > 0 ? `has ${left.toFixed(1)} s left` : `expired ${(-left).toFixed(1)} s before`;
    return [!isExpired(claims, askedAt), 'has not expired', observed];
  },
  scope: ({ scope }, { scopes, producer }) => {
    const needed = scopes?.filter((one, index) => index === 0 || producer?.requires?.includes(one));
    return (
      needed && [
        missingScopes(scopesOf(scope), needed).length === 0,
        `covers ${needed.join(' and ')}`,
        `has the scope ${quoted(scope)}`,
      ]
    );
  },
};

/** Whether a token is valid for a request in one way (TS 29.500 6.10.11.2.1). Undefined where too little is known. */
export const tokenFit = (aspect: Aspect, claims: TokenClaims, use: TokenUse): Fit | undefined =>
  FITS[aspect](claims, use);
