export interface Service {
  nfType: string;
  /** The type of NF that the lab plays when it calls this service. */
  consumerType: string;
  version: string;
  fullVersion: string;
}

const SERVICES: Record<string, Service> = {
  'nudm-uecm': { nfType: 'UDM', consumerType: 'AMF', version: 'v1', fullVersion: '1.3.3' },
  'nudm-sdm': { nfType: 'UDM', consumerType: 'AMF', version: 'v2', fullVersion: '2.3.7' },
  'namf-comm': { nfType: 'AMF', consumerType: 'SMF', version: 'v1', fullVersion: '1.3.5' },
  'nsmf-pdusession': { nfType: 'SMF', consumerType: 'AMF', version: 'v1', fullVersion: '1.3.3' },
};

export const SERVICE_NAMES = Object.keys(SERVICES);

/** Any other service is at version 1, and its name gives its NF type, as npcf-am-policy-control gives PCF. */
export function serviceNamed(name: string): Service {
  const nfType = name.slice(1).split('-')[0]?.toUpperCase() ?? '';
  return (
    SERVICES[name] ?? { nfType, consumerType: nfType === 'AMF' ? 'SMF' : 'AMF', version: 'v1', fullVersion: '1.0.0' }
  );
}
