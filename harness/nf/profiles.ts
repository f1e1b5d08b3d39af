import { SERVICES, type Service } from '../../mocks/services.js';
import { type ApiRoot, hostOf, portOf } from '../../sbi/api-root.js';
import { type NfProfile, type NfService, profileAddress, serviceAddress } from '../../sbi/profile.js';
import type { Lab } from '../lab/lab.js';

export interface MockNf {
  nfType: string;
  nfInstanceId: string;
  nfSetId: string;
  apiRoot: ApiRoot;
}

/** The profile of an NF that the lab plays. `services` gives each name its further members. */
export function profileOf(lab: Lab, nf: MockNf, services: Record<string, object> = {}): NfProfile {
  const { nfType, nfInstanceId, nfSetId, apiRoot } = nf;
  const nfServices = Object.entries(services).map(([serviceName, members]): NfService => {
    const { version = 'v1', fullVersion = '1.0.0' } = (SERVICES as Record<string, Service>)[serviceName] ?? {};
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
