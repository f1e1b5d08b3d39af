import type { ApiRoot } from '../../../sbi/api-root.js';
import { scopesFor, serviceOf } from '../../lab/api-calls.js';
import { Identities } from '../../lab/identities.js';
import type { Lab } from '../../lab/lab.js';
import { nfPlaceholders, type Placeholders } from '../../lab/placeholders.js';
import type { KnownNf } from '../../lab/recording.js';
import type { ConsumerTarget } from '../../target/nf-target.js';
import { actionOf, callOf } from './operations.js';
import { type ConsumerStep, GROUP_PLACEHOLDERS, PRODUCERS, TRIGGERS } from './schema.js';

/** The subscribers and the mock producers of one case. */
export interface ConsumerPeers {
  ids: Identities;
  producers: Record<(typeof PRODUCERS)[number], KnownNf>;
  placeholders: Placeholders;
}

export function peersOf(lab: Lab, target: ConsumerTarget, steps: ConsumerStep[]): ConsumerPeers {
  const { nfType, consumerType, subscribers } = target;
  const ids = new Identities(lab.target.plmn, {}, subscribers);
  const producerAt = (slot: 0 | 1): KnownNf => {
    const name = PRODUCERS[slot];
    return {
      name,
      nfType,
      nfInstanceId: ids.instanceId(name),
      nfSetId: ids.setId(name, nfType),
      apiRoot: lab.openRoots[slot] as ApiRoot,
    };
  };
  const producers = { producer: producerAt(0), 'producer-2': producerAt(1) };
  const placeholders: Placeholders = new Map([
    ...ids.subscriberPlaceholders(steps),
    ...Object.entries({ producerType: nfType, consumerType }),
    ...Object.values(producers).flatMap(nfPlaceholders),
  ]);
  for (const name of GROUP_PLACEHOLDERS) placeholders.set(name, ids.instanceId(name));
  for (const name of TRIGGERS) {
    const { operation, call } = callOf(actionOf(name, target), target) ?? {};
    if (!operation) continue;
    placeholders
      .set(`${name}.service`, serviceOf(operation))
      .set(`${name}.scopes`, scopesFor(operation, call).join(' '));
    if (call?.scope) placeholders.set(`${name}.scope`, call.scope);
  }
  return { ids, producers, placeholders };
}
