import type { ApiRoot } from '../../../sbi/api-root.js';
import type { NfProfile } from '../../../sbi/profile.js';
import { Identities } from '../../lab/identities.js';
import type { Lab } from '../../lab/lab.js';
import { profileOf } from '../../lab/profiles.js';
import type { KnownNf } from '../../lab/recording.js';
import type { NrfVector } from './schema.js';

/** Real consumers of the same NRF should prefer any other NF to the lab's. */
const LAST_RESORT = 65535;

export interface NrfPeer extends KnownNf {
  profile: NfProfile;
}

/** A consumer and a producer with fresh identities. */
export function peersOf(lab: Lab, given: NrfVector['given']): Record<'amf' | 'udm', NrfPeer> {
  const ids = new Identities(lab.target.plmn);
  const peer = (name: string, slot: number, services?: Record<string, object>): NrfPeer => {
    const nfType = name.toUpperCase();
    const nf = {
      name,
      nfType,
      nfInstanceId: ids.instanceId(name),
      nfSetId: ids.setId(name, nfType),
      apiRoot: lab.openRoots[slot] as ApiRoot,
    };
    return { ...nf, profile: { ...profileOf(lab, nf, services), priority: LAST_RESORT } };
  };
  return { udm: peer('udm', 0, given?.udm ?? { 'nudm-sdm': {} }), amf: peer('amf', 1) };
}
