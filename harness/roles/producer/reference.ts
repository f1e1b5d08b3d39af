import { PLMN } from '../../../mocks/reference/nf-kit.js';
import type { ApiRoot } from '../../../sbi/api-root.js';
import { nfSetId } from '../../../sbi/profile.js';
import type { Operation } from '../../target/nf-schema.js';
import type { ProducerTarget } from '../../target/nf-target.js';
import { referenceTarget } from '../../target/reference-target.js';
import { PURPOSES } from './triggers.js';

const ON_BEHALF: Operation = {
  method: 'POST',
  path: '/nudm-ee/v1/<supi>/ee-subscriptions',
  scope: 'nudm-ee:subscription:create',
  upstreamService: 'namf-evts',
  body: { callbackReference: '<callback>', monitoringConfigurations: { 1: { eventType: 'LOCATION_REPORTING' } } },
  delete: { method: 'DELETE', scope: 'nudm-ee:subscription:modify' },
};

/** The section that describes the built-in reference producer. */
export function referenceProducerTarget(apiRoot: ApiRoot, producerType: string, nfInstanceId?: string): ProducerTarget {
  const target = referenceTarget('producer', apiRoot, Object.keys(PURPOSES), {
    producerType,
    nfInstanceId,
    nfSetId: nfSetId('1', producerType, PLMN),
    defaultNotification: 'DATA_RESTORATION_NOTIFICATION',
    operations: { onBehalf: ON_BEHALF },
  });
  const subscribe = target.operations.subscribe as Operation;
  const body = { nfInstanceId: '<nfInstanceId>', callbackReference: '<callback>' };
  const takeOver = { method: 'PATCH', ...subscribe.update, body };
  return { ...target, operations: { ...target.operations, subscribe: { ...subscribe, takeOver } } };
}
