import { randomInt } from 'node:crypto';
import type { ApiRoot } from '../../../sbi/api-root.js';
import type { Request } from '../../../sbi/message.js';
import { Identities } from '../../lab/identities.js';
import type { Lab } from '../../lab/lab.js';
import { nfPlaceholders, type Placeholders } from '../../lab/placeholders.js';
import type { KnownNf } from '../../lab/recording.js';
import type { ProducerTarget } from '../../target/nf-target.js';
import type { ProducerStep } from './schema.js';

/** The consumer that the lab plays in one case, with fresh identities. */
export class MockConsumer {
  readonly ids: Identities;
  readonly nf: KnownNf;
  /** Its own service, which the producer may call. */
  readonly service: string;
  /** The callback path of each subscription. */
  readonly callbacks: string[] = [];

  constructor(lab: Lab, { consumerType: nfType, consumerService, subscribers }: ProducerTarget) {
    const name = 'consumer';
    this.ids = new Identities(lab.target.plmn, {}, subscribers);
    this.nf = {
      name,
      nfType,
      nfInstanceId: this.ids.instanceId(name),
      nfSetId: this.ids.setId(name, nfType),
      apiRoot: lab.openRoots[0] as ApiRoot,
    };
    this.service = consumerService ?? (nfType === 'SMF' ? 'nsmf-event-exposure' : 'namf-comm');
  }

  placeholders(steps: ProducerStep[]): Placeholders {
    const { nfType, nfInstanceId, nfSetId } = this.nf;
    return new Map([
      ...this.ids.subscriberPlaceholders(steps),
      ...nfPlaceholders(this.nf),
      ['msisdn', `msisdn-999${randomInt(10 ** 8, 10 ** 9)}`],
      ['consumer.service', this.service],
      ['consumer.nfserviceset', nfSetId.replace(/^.*(?=\.5gc\.)/, `set1.sn${this.service}.nfi${nfInstanceId}`)],
      ['consumer.nfType', nfType],
      ['consumer.backupParameter', nfType === 'AMF' ? 'backupamfinst' : 'backupnf'],
      ['consumer.nfTypeInLowerCase', nfType.toLowerCase()],
      ['consumer-2.nfinst', this.ids.instanceId('consumer-2')],
      ['consumer-3.nfinst', this.ids.instanceId('consumer-3')],
    ]);
  }

  labelOf({ path }: Request): string | undefined {
    const subscription = this.callbacks.findIndex((callback) => path.includes(callback)) + 1;
    if (subscription > 0) return `notification ${subscription}`;
    return path.includes(`/${this.service}/`) ? 'request' : undefined;
  }
}
