import { describe } from 'node:test';
import { REFERENCES } from '../../dist/mocks/reference/index.js';
import { proveFaults, proveStyles } from '../support/proof.js';

const { styles, faults } = REFERENCES.nrf;

const TRAFFIC = [
  'nrf.management.register-and-deregister',
  'nrf.tokens.overlap',
  'nrf.retrieval.list',
  'nrf.discovery.mandatory-parameters',
  'nrf.notifications.patch',
  'nrf.own-services.malformed-token',
];

// Several of these tests wait for a timer, so others go on meanwhile.
describe('the NRF', { concurrency: 4 }, () => {
  proveStyles('nrf', styles);
  proveFaults('nrf', faults, TRAFFIC);
});
