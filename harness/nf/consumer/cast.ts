import { type ApiRoot, apiRootUri } from '../../../sbi/api-root.js';
import { Identities } from '../../lab/identities.js';
import type { Lab } from '../../lab/lab.js';
import type { Placeholders } from '../../lab/placeholders.js';
import type { ConsumerTarget } from '../../target/nf-target.js';
import { scopesFor, serviceOf } from '../calls.js';
import type { MockNf } from '../profiles.js';
import { actionOf, callOf } from './actions.js';
import { PRODUCERS } from './schema.js';

/** The subscribers and the mock producers of one case. */
export interface ConsumerCast {
  supis: Record<1 | 2, string>;
  producers: Record<(typeof PRODUCERS)[number], MockNf>;
  placeholders: Placeholders;
}

export function castOf(lab: Lab, target: ConsumerTarget): ConsumerCast {
  const { nfType, consumerType, subscribers = [] } = target;
  const ids = new Identities(lab.target.plmn);
  const supis = { 1: subscribers[0] ?? ids.supi, 2: subscribers[1] ?? new Identities(lab.target.plmn).supi };
  const producerAt = (slot: number): MockNf => ({
    nfType,
    nfInstanceId: ids.instanceId(`producer ${slot}`),
    nfSetId: ids.setId(`producer ${slot}`, nfType),
    apiRoot: lab.openRoots[slot] as ApiRoot,
  });
  const producers = { producer: producerAt(0), 'producer-2': producerAt(1) };
  const placeholders: Placeholders = new Map(Object.entries({ supi: supis[1], producerType: nfType, consumerType }));
  for (const name of ['group', 'group-2', 'group-3', 'member.nfinst']) placeholders.set(name, ids.instanceId(name));
  for (const name of PRODUCERS) {
    const { nfInstanceId, nfSetId, apiRoot } = producers[name];
    placeholders
      .set(`${name}.nfinst`, nfInstanceId)
      .set(`${name}.nfset`, nfSetId)
      .set(`${name}.apiRoot`, apiRootUri(apiRoot));
  }
  for (const name of ['plain', 'read', 'create', 'subscribe', 'update'] as const) {
    const { operation, call } = callOf(actionOf(name, target), target) ?? {};
    if (!operation) continue;
    placeholders
      .set(`${name}.service`, serviceOf(operation))
      .set(`${name}.scopes`, scopesFor(operation, call).join(' '));
    if (call?.scope) placeholders.set(`${name}.scope`, call.scope);
  }
  return { supis, producers, placeholders };
}
