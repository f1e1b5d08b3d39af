import { type ApiRoot, apiRootUri } from '../../sbi/api-root.js';
import type { ConsumerSection, ProducerSection, Trigger } from './nf-schema.js';
import { type NfTarget, resolveNf } from './nf-target.js';

/** The section that describes a built-in reference NF, like those in examples/. */
export function referenceTarget(
  role: 'producer' | 'consumer',
  apiRoot: ApiRoot,
  actions: string[],
  more: Partial<ProducerSection> = {},
): NfTarget<ProducerSection & ConsumerSection> {
  const url = apiRootUri(apiRoot);
  const trigger = (action: string): Trigger => ({
    http: { url: `${url}/operator/${action}/<supi>`, http2: true },
    settleSeconds: 0,
  });
  const triggers = Object.fromEntries(actions.map((action) => [action, trigger(action)]));
  return resolveNf<ProducerSection & ConsumerSection>(role, { url, api: 'udm', triggers, ...more });
}
