import type { ApiRoot } from '../../../sbi/api-root.js';
import type { NfProfile } from '../../../sbi/profile.js';
import { Identities } from '../../lab/identities.js';
import type { Lab } from '../../lab/lab.js';
import { profileOf } from '../../lab/profiles.js';
import type { KnownNf } from '../../lab/recording.js';
import type { NrfVector, PEERS, Services } from './schema.js';

/** Real consumers of the same NRF should prefer any other NF to the lab's. A service's priority overrides its NF's. */
const LAST_RESORT = 65535;

const CUSTOM_TYPE = 'CUSTOM_LAB';

export interface NrfPeer extends KnownNf {
  /** With these services in place of those that the case gave it. */
  profile(services?: Services): NfProfile;
}

export type NrfPeers = Record<(typeof PEERS)[number], NrfPeer>;

/** Consumers and producers with fresh identities. */
export function peersOf(lab: Lab, given: NrfVector['given']): NrfPeers {
  const ids = new Identities(lab.target.plmn);
  const withIds = ({ allowedOperationsPerNfInstance: byName, members, ...service }: Services[string]): object => ({
    priority: LAST_RESORT,
    ...service,
    ...members,
    allowedOperationsPerNfInstance:
      byName && Object.fromEntries(Object.entries(byName).map(([name, scopes]) => [ids.instanceId(name), scopes])),
  });
  const peer = (name: string, slot: number, usual: Services = {}): NrfPeer => {
    const nfType = name === 'custom' ? CUSTOM_TYPE : name.slice(0, 3).toUpperCase();
    const nf = {
      name,
      nfType,
      nfInstanceId: ids.instanceId(name),
      nfSetId: ids.setId(name, nfType),
      apiRoot: lab.openRoots[slot] as ApiRoot,
    };
    const profile = (services = usual): NfProfile => {
      const members = Object.entries(services).map(([service, own]) => [service, withIds(own)]);
      const { nfSetIdList, ...own } = profileOf(lab, nf, Object.fromEntries(members));
      // The name of a set has no room for a custom type.
      return { ...own, ...(name !== 'custom' && { nfSetIdList }), priority: LAST_RESORT };
    };
    return { ...nf, profile };
  };
  return {
    amf: peer('amf', 1),
    'amf-2': peer('amf-2', 1),
    smf: peer('smf', 1),
    udm: peer('udm', 0, given?.udm ?? { 'nudm-sdm': {} }),
    'udm-2': peer('udm-2', 0, given?.['udm-2'] ?? { 'nudm-sdm': {} }),
    custom: peer('custom', 0),
  };
}
