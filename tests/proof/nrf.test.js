import { REFERENCES } from '../../dist/mocks/reference/index.js';
import { proveFaults, proveStyles } from '../support/proof.js';

proveStyles('nrf', REFERENCES.nrf.styles);
proveFaults('nrf', REFERENCES.nrf.faults, ['nrf.management.register-and-deregister', 'nrf.tokens.overlap']);
