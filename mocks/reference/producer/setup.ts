import type { ReferenceNf } from '../nf-kit.js';
import type { ProducerFaults } from './faults.js';
import type { ProducerStyle } from './styles.js';

/** What the parts of the reference producer share. */
export interface ProducerSetup {
  nf: ReferenceNf;
  style: ProducerStyle;
  faults: ProducerFaults;
}
