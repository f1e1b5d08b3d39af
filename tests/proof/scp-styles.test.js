import { SCP_STYLES } from '../../dist/mocks/reference/scp/styles.js';
import { proveStyles } from '../support/proof.js';

proveStyles('scp', SCP_STYLES);
