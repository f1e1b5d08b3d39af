import { type ApiRoot, apiRootUri } from '../../../sbi/api-root.js';
import { percentEncode } from '../../../sbi/headers/index.js';
import { pathAndQuery } from '../../../sbi/message.js';
import { nfServiceSetId, nfSetId } from '../../../sbi/profile.js';
import { apiOf, scopesFor, serviceOf } from '../../lab/api-calls.js';
import type { Dealing } from '../../lab/dealing.js';
import { Identities } from '../../lab/identities.js';
import type { Lab } from '../../lab/lab.js';
import { stableInstanceId } from '../../lab/nrf-identity.js';
import { filledIn, nfPlaceholders, type Placeholders } from '../../lab/placeholders.js';
import type { KnownNf } from '../../lab/recording.js';
import type { ConsumerTarget } from '../../target/nf-target.js';
import { actionOf, callOf } from './operations.js';
import { type ConsumerVector, GROUP_PLACEHOLDERS, PRODUCERS, TRIGGERS } from './schema.js';

export type Producer = KnownNf & Dealing['producer'];

/** The subscribers and the mock producers of one case. */
export interface ConsumerPeers {
  ids: Identities;
  producers: Record<(typeof PRODUCERS)[number], Producer>;
  placeholders: Placeholders;
}

export function peersOf(
  lab: Lab,
  target: ConsumerTarget,
  { given, steps }: Pick<ConsumerVector, 'given' | 'steps'>,
  discovers: boolean,
): ConsumerPeers {
  const { nfType, consumerType, subscribers } = target;
  const { plmn, slices } = lab.target;
  const ids = new Identities(plmn, {}, subscribers);
  // What a sign of overload says of a producer must not outlive its case.
  const isLasting = discovers && !/3gpp-sbi-(oci|lci)|"status":(429|503)/i.test(JSON.stringify(steps));
  const producerAt = (slot: 0 | 1 | 2): Producer => {
    const name = PRODUCERS[slot];
    const set = given?.others === 'mates' ? 1 : slot + 1;
    return {
      name,
      nfType,
      // A consumer that discovers may still hold the profile from an earlier case or run, and ask for a token in its name.
      nfInstanceId: isLasting ? stableInstanceId(`${nfType} ${name}`, lab.target) : ids.instanceId(name),
      nfSetId: isLasting
        ? nfSetId(nfType === 'AMF' ? `00${set}-region01` : String(set), nfType, plmn)
        : ids.setId(String(set), nfType),
      apiRoot: { ...(lab.openRoots[slot] as ApiRoot), prefix: slot === 2 ? '/site-a' : '' },
      plmn,
      snssais: slices,
    };
  };
  const producers = { producer: producerAt(0), 'producer-2': producerAt(1), 'producer-3': producerAt(2) };
  const placeholders: Placeholders = new Map([
    ...ids.subscriberPlaceholders(steps),
    ...Object.entries({ producerType: nfType, consumerType }),
    ...Object.values(producers).flatMap(nfPlaceholders),
  ]);
  for (const name of GROUP_PLACEHOLDERS) placeholders.set(name, ids.instanceId(name));
  const service = serviceOf(target.operations.subscribe ?? { path: '' });
  placeholders.set('producer.nfserviceset', nfServiceSetId('1', service, producers.producer.nfInstanceId, plmn));
  const api = apiOf(target.operations.subscribe ?? { path: '' });
  placeholders.set('uribase', percentEncode(apiRootUri(producers.producer.apiRoot) + api));
  const pathValues = new Map(Object.entries({ ...plmn, supi: ids.supi() }));
  for (const name of TRIGGERS) {
    const { operation, call } = callOf(actionOf(name, target), target) ?? {};
    if (!operation) continue;
    placeholders
      .set(`${name}.service`, serviceOf(operation))
      .set(`${name}.api`, apiOf(operation))
      .set(`${name}.path`, filledIn(pathAndQuery(operation).path, pathValues))
      .set(`${name}.scopes`, scopesFor(operation, call).join(' '));
    if (call?.scope) placeholders.set(`${name}.scope`, call.scope);
  }
  return { ids, producers, placeholders };
}
