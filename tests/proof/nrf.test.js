import { describe } from 'node:test';
import { REFERENCES } from '../../dist/mocks/reference/index.js';
import { proveFaults, proveStyles } from '../support/proof.js';

const TRAFFIC = [
  'nrf.management.register-and-deregister',
  'nrf.tokens.overlap',
  'nrf.retrieval.list',
  'nrf.discovery.mandatory-parameters',
  'nrf.notifications.patch',
  'nrf.own-services.malformed-token',
];

// The styles spend most of their time waiting for timers, so they go on beside the faults.
describe('the NRF', { concurrency: true }, () => {
  describe('styles', { concurrency: true }, () => proveStyles('nrf', REFERENCES.nrf.styles));
  describe('faults', { concurrency: false }, () => proveFaults('nrf', REFERENCES.nrf.faults, TRAFFIC));
});
