import { randomUUID } from 'node:crypto';
import { Nrf } from '../../dist/mocks/nrf/nrf.js';
import { TokenSigner } from '../../dist/mocks/token-signer.js';
import { apiRootAt } from '../../dist/sbi/api-root.js';
import { writeDiscoveryQuery } from '../../dist/sbi/discovery.js';

export const INSTANCES = '/nnrf-nfm/v1/nf-instances';
export const SUBSCRIPTIONS = '/nnrf-nfm/v1/subscriptions';

export const newNrf = (settings, apiRoot = apiRootAt('http', '127.0.0.1', 9)) =>
  new Nrf(apiRoot, new TokenSigner(), settings);

export function request(method, path, body = '', headers = {}) {
  const isJson = typeof body !== 'string' && !Buffer.isBuffer(body);
  const type = isJson && { 'content-type': method === 'PATCH' ? 'application/json-patch+json' : 'application/json' };
  return {
    method,
    path,
    authority: '',
    headers: Object.entries({ ...type, ...headers }),
    body: Buffer.from(isJson ? JSON.stringify(body) : body),
  };
}

export const content = (response) => JSON.parse(response.body);

export const service = (serviceName, more) => ({
  serviceInstanceId: serviceName,
  serviceName,
  versions: [{ apiVersionInUri: 'v1', apiFullVersion: '1.0.0' }],
  scheme: 'http',
  nfServiceStatus: 'REGISTERED',
  ...more,
});

export const profile = (more) => ({
  nfInstanceId: randomUUID(),
  nfType: 'UDM',
  nfStatus: 'REGISTERED',
  ipv4Addresses: ['127.0.0.1'],
  ...more,
});

export const pathOf = ({ nfInstanceId }) => `${INSTANCES}/${nfInstanceId}`;

export const discovery = (factors, headers) =>
  request(
    'GET',
    `/nnrf-disc/v1/nf-instances?${writeDiscoveryQuery({ 'target-nf-type': 'UDM', 'requester-nf-type': 'AMF', ...factors })}`,
    '',
    headers,
  );

export const HEARTBEAT = [{ op: 'replace', path: '/nfStatus', value: 'REGISTERED' }];
