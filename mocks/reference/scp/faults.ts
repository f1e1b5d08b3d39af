import {
  CLIENT_CONNECTION_FAULTS,
  EARLY_HINTS_FAULT,
  FRAME_FAULTS,
  ONE_CONNECTION_FAULT,
  STREAM_LIMIT_FAULT,
} from '../connections.js';
import { Faults } from '../fault-kit.js';
import { NRF_LINK_FAULTS } from '../nrf-link-faults.js';
import { BINDING_FAULTS } from './faults/binding.js';
import { CORRELATION_FAULTS } from './faults/correlation.js';
import { ERROR_FAULTS } from './faults/errors.js';
import { MESSAGE_FAULTS } from './faults/messages.js';
import { ONWARD_FAULTS } from './faults/onward.js';
import { OVERLOAD_FAULTS } from './faults/overload.js';
import { ROUTING_FAULTS } from './faults/routing.js';
import { SELECTION_FAULTS } from './faults/selection.js';
import { SITUATION_FAULTS } from './faults/situations.js';
import { TOKEN_FAULTS } from './faults/tokens.js';

export const SCP_FAULTS = {
  ...TOKEN_FAULTS,
  ...BINDING_FAULTS,
  ...CORRELATION_FAULTS,
  ...MESSAGE_FAULTS,
  ...ROUTING_FAULTS,
  ...SELECTION_FAULTS,
  ...ERROR_FAULTS,
  ...SITUATION_FAULTS,
  ...OVERLOAD_FAULTS,
  ...ONWARD_FAULTS,
  ...NRF_LINK_FAULTS,
  ...FRAME_FAULTS,
  ...ONE_CONNECTION_FAULT,
  ...CLIENT_CONNECTION_FAULTS,
  ...EARLY_HINTS_FAULT,
  ...STREAM_LIMIT_FAULT,
  'stays-away-after-goaway': { summary: "Sends the request after a peer's GOAWAY on the old connection." },
  'silence-is-400': { summary: 'Blames the consumer when a producer or the NRF does not answer in time.' },
};

export type ScpFaultName = keyof typeof SCP_FAULTS;

export class ScpFaults extends Faults<ScpFaultName> {
  constructor(active: readonly ScpFaultName[]) {
    super(SCP_FAULTS, active);
  }
}
