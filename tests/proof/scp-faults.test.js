import { SCP_FAULTS } from '../../dist/mocks/reference/scp/faults.js';
import { proveFaults } from '../support/proof.js';

proveFaults('scp', SCP_FAULTS, [
  'scp.binding.reaches-the-bound-member',
  'scp.binding.recovery-time',
  'scp.correlation.client-error',
  'scp.correlation.default-notification',
  'scp.correlation.discovery',
  'scp.denial.nrf-refuses',
  'scp.own-errors.malformed-target',
  'scp.resource-uris.absolute-location',
]);
