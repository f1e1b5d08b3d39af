export interface Service {
  nfType: string;
  /** The type of NF that the lab plays when it calls this service. */
  consumerType: string;
  version: string;
  fullVersion: string;
}

export const SERVICES = {
  'nudm-uecm': { nfType: 'UDM', consumerType: 'AMF', version: 'v1', fullVersion: '1.3.3' },
  'nudm-sdm': { nfType: 'UDM', consumerType: 'AMF', version: 'v2', fullVersion: '2.3.7' },
  'namf-comm': { nfType: 'AMF', consumerType: 'SMF', version: 'v1', fullVersion: '1.3.5' },
  'nsmf-pdusession': { nfType: 'SMF', consumerType: 'AMF', version: 'v1', fullVersion: '1.3.3' },
} as const satisfies Record<string, Service>;

export type ServiceName = keyof typeof SERVICES;

export const SERVICE_NAMES = Object.keys(SERVICES) as ServiceName[];
