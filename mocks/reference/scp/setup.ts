import type { ApiRoot } from '../../../sbi/api-root.js';
import type { Http2Client } from '../../../sbi/http2-client.js';
import type { NrfLink } from '../nrf-link.js';
import type { ScpFaults } from './faults.js';
import type { Shunning } from './shunning.js';
import type { ScpStyle } from './styles.js';

/** What the parts of the reference SCP share. */
export interface ScpSetup {
  nfInstanceId: string;
  fqdn: string;
  prefix: string;
  style: ScpStyle;
  faults: ScpFaults;
  client: Http2Client;
  nrf: NrfLink;
  nrfBreaker: Shunning;
  nextHop?: ApiRoot;
  sepp?: ApiRoot;
  /** Learned from the NRF's own profile. */
  nrfFqdn?: string;
}
