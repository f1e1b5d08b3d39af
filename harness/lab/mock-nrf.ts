import { Nrf } from '../../mocks/nrf/nrf.js';
import { usableProfile } from '../../mocks/nrf/registry.js';
import type { TokenSigner } from '../../mocks/token-signer.js';
import type { ApiRoot } from '../../sbi/api-root.js';
import type { Target } from '../target/target.js';
import { nrfInstanceId, STAND_IN_FQDN, servesHttpsAtAnAddress } from './nrf-identity.js';
import { keepSubscriptions } from './nrf-state.js';

/** The mock NRF as the target sets it up, with what it remembers from earlier runs. */
export function mockNrfOf(target: Target, root: ApiRoot, signer: TokenSigner): Nrf {
  const { prefix = '', profiles = [], heartbeatSeconds, extraMembers } = target.lab.nrf ?? {};
  const settings = { nfInstanceId: nrfInstanceId(target), fqdn: target.lab.nrfFqdn, plmn: target.plmn };
  const nrf = new Nrf({ ...root, prefix }, signer, { ...settings, heartbeatSeconds, extraMembers });
  for (const profile of profiles) nrf.change('NF_REGISTERED', usableProfile(profile));
  // Only around an SCP does the lab find out that the system stumbles over the name.
  if (servesHttpsAtAnAddress(target) && !target.producer && !target.consumer) nrf.standInFqdn = STAND_IN_FQDN;
  keepSubscriptions(nrf, target);
  return nrf;
}

/** Until when to try a system that answers but forwards nothing: it may be between two attempts to register. */
export function settledBy({ contacts }: Nrf, target: Target): number {
  const registered = contacts.made[0]?.time;
  return registered ? registered + target.readyMs : contacts.since + target.registerMs;
}

/** No DNS knows the stand-in FQDN. One SCP needs a name and another looks it up, so attempts take turns. */
export function alternateStandIn(nrf: Nrf, target: Target): void {
  if (servesHttpsAtAnAddress(target)) nrf.standInFqdn = nrf.standInFqdn ? undefined : STAND_IN_FQDN;
}
