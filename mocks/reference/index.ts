import type { ApiRoot } from '../../sbi/api-root.js';
import { CONSUMER_FAULTS } from './consumer/faults.js';
import { startReferenceConsumer } from './consumer/server.js';
import { CONSUMER_STYLES } from './consumer/styles.js';
import type { ReferenceOptions, ReferenceSystem } from './nf-kit.js';
import { NRF_FAULTS } from './nrf/faults.js';
import { startReferenceNrf } from './nrf/server.js';
import { NRF_STYLES } from './nrf/styles.js';
import { PRODUCER_FAULTS } from './producer/faults.js';
import { startReferenceProducer } from './producer/server.js';
import { PRODUCER_STYLES } from './producer/styles.js';
import { SCP_FAULTS } from './scp/faults.js';
import { startReferenceScp } from './scp/server.js';
import { SCP_STYLES } from './scp/styles.js';

export interface Reference {
  /** Its name in a sentence. */
  label: string;
  styles: Record<string, { summary: string }>;
  faults: Record<string, { summary: string }>;
  needsNrf: boolean;
  /** Takes only the names in `styles` and `faults`. */
  start(options: ReferenceOptions & { nrf?: ApiRoot }): Promise<ReferenceSystem>;
}

export const REFERENCES: Record<'scp' | 'producer' | 'consumer' | 'nrf', Reference> = {
  scp: { label: 'SCP', styles: SCP_STYLES, faults: SCP_FAULTS, needsNrf: true, start: startReferenceScp },
  producer: {
    label: 'producer',
    styles: PRODUCER_STYLES,
    faults: PRODUCER_FAULTS,
    needsNrf: true,
    start: startReferenceProducer,
  },
  consumer: {
    label: 'consumer',
    styles: CONSUMER_STYLES,
    faults: CONSUMER_FAULTS,
    needsNrf: true,
    start: startReferenceConsumer,
  },
  nrf: { label: 'NRF', styles: NRF_STYLES, faults: NRF_FAULTS, needsNrf: false, start: startReferenceNrf },
};
