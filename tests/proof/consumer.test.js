import { REFERENCES } from '../../dist/mocks/reference/index.js';
import { proveFaults, proveStyles } from '../support/proof.js';

/** A plain request, a resource, a repeat on it, overlapping repeats, and a direct challenge. */
const TRAFFIC = [
  'consumer.discovery.factors',
  'consumer.binding.after-challenge',
  'consumer.overlap.challenges',
  'consumer.direct.tokens-in-use',
];

proveStyles('consumer', REFERENCES.consumer.styles);
proveFaults('consumer', REFERENCES.consumer.faults, TRAFFIC, {
  'tai-as-array': 'header-discovery-value',
  'other-scopes-repeat': 'header-repeated-scope',
  'two-imsis': 'header-repeated-identifier',
});
