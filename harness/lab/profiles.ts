import { serviceNamed } from '../../mocks/services.js';
import { hostOf, portOf } from '../../sbi/api-root.js';
import { type NfProfile, type NfService, profileAddress, serviceAddress } from '../../sbi/profile.js';
import type { Lab } from './lab.js';
import type { KnownNf } from './recording.js';

/** The profile of an NF that the lab plays. `services` gives each name its further members. */
export function profileOf(lab: Lab, nf: KnownNf, services: Record<string, object> = {}): NfProfile {
  const { nfType, nfInstanceId, nfSetId, apiRoot } = nf;
  const nfServices = Object.entries(services).map(([serviceName, members]): NfService => {
    const { version, fullVersion } = serviceNamed(serviceName);
    return {
      serviceInstanceId: serviceName,
      serviceName,
      versions: [{ apiVersionInUri: version, apiFullVersion: fullVersion }],
      scheme: new URL(apiRoot.origin).protocol.slice(0, -1),
      nfServiceStatus: 'REGISTERED',
      ...serviceAddress(hostOf(apiRoot), portOf(apiRoot)),
      ...members,
    };
  });
  return {
    nfInstanceId,
    nfType,
    nfStatus: 'REGISTERED',
    plmnList: [lab.target.plmn],
    sNssais: lab.target.slices,
    nfSetIdList: [nfSetId],
    ...profileAddress(hostOf(apiRoot)),
    ...(nfServices.length > 0 && { nfServices }),
  };
}
