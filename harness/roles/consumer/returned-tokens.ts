import { randomUUID } from 'node:crypto';
import { TOKEN_LIFETIME_SECONDS } from '../../../mocks/nrf/token-endpoint.js';
import type { Request } from '../../../sbi/message.js';
import { requesterOf } from '../../judge/request-features.js';
import { foreignTo } from '../../lab/identities.js';
import type { Lab } from '../../lab/lab.js';
import type { KnownNf } from '../../lab/recording.js';
import type { ConsumerAnswer } from './schema.js';

/** The token that the mock SCP returns in 3gpp-Sbi-Access-Token. */
export function returnedToken(
  { signer, nrf, target }: Lab,
  wanted: NonNullable<ConsumerAnswer['token']>,
  producer: KnownNf,
  request: Request,
): Promise<string> {
  const { scope, instance, set, otherType, otherPlmn, otherSlice, otherNsi, seconds = TOKEN_LIFETIME_SECONDS } = wanted;
  const foreignType = producer.nfType === 'SMF' ? 'UDM' : 'SMF';
  const foreign = foreignTo(target);
  const listed = wanted.instances && [randomUUID(), producer.nfInstanceId, randomUUID()];
  return signer.sign({
    iss: nrf.nfInstanceId,
    sub: requesterOf(request) ?? randomUUID(),
    aud: listed || (instance ? [producer.nfInstanceId] : otherType ? foreignType : producer.nfType),
    scope: [...new Set(scope.split(' '))].join(' '),
    exp: Math.ceil(Date.now() / 1000) + seconds,
    ...(otherPlmn && { producerPlmnId: foreign.plmn }),
    ...(otherSlice && { producerSnssaiList: [foreign.slice] }),
    ...(otherNsi && { producerNsiList: [`nsi-${randomUUID()}`] }),
    ...(set && { producerNfSetId: producer.nfSetId }),
  });
}
