import type { Role } from '../role-names.js';
import { CONSUMER_ROLE } from './consumer/setup.js';
import { NRF_ROLE } from './nrf/setup.js';
import { PRODUCER_ROLE } from './producer/setup.js';
import type { RoleDefinition } from './role.js';
import { SCP_ROLE } from './scp/setup.js';

export const ROLE_DEFINITIONS: Record<Role, RoleDefinition> = {
  scp: SCP_ROLE,
  producer: PRODUCER_ROLE,
  consumer: CONSUMER_ROLE,
  nrf: NRF_ROLE,
};
