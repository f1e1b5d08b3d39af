import { describe } from 'node:test';
import { REFERENCES } from '../../dist/mocks/reference/index.js';
import { proveFaults, proveStyles } from '../support/proof.js';

/** A plain request, a resource, a repeat on it, overlapping repeats, and a direct challenge. */
const TRAFFIC = [
  'consumer.discovery.factors',
  'consumer.binding.after-challenge',
  'consumer.overlap.challenges',
  'consumer.direct.tokens-in-use',
  'consumer.direct.challenged-scope',
  'consumer.selection.cache-key',
  'consumer.binding.in-use',
  'consumer.overload.other-scope',
  'consumer.options.early-hints',
];

// Many of these tests wait for an expiry, so others go on meanwhile.
describe('the consumer', { concurrency: 4 }, () => {
  proveStyles('consumer', REFERENCES.consumer.styles);
  proveFaults('consumer', REFERENCES.consumer.faults, TRAFFIC, {
    'tai-as-array': 'header-discovery-value',
    'other-scopes-repeat': 'header-repeated-scope',
    'two-imsis': 'header-repeated-identifier',
  });
});
