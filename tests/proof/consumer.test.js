import { REFERENCES } from '../../dist/mocks/reference/index.js';
import { proveFaults, proveStyles } from '../support/proof.js';

proveStyles('consumer', REFERENCES.consumer.styles);
proveFaults('consumer', REFERENCES.consumer.faults, ['consumer.discovery.factors'], {
  'tai-as-array': 'header-discovery-value',
  'other-scopes-repeat': 'header-repeated-scope',
  'two-imsis': 'header-repeated-identifier',
});
