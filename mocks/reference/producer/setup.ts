import type { NfClient } from '../nf-client.js';
import type { ReferenceNf } from '../nf-kit.js';
import type { ProducerFaults } from './faults.js';
import type { ProducerStyle } from './styles.js';

/** What the parts of the reference producer share. */
export interface ProducerSetup {
  nf: ReferenceNf;
  client: NfClient;
  style: ProducerStyle;
  faults: ProducerFaults;
}
