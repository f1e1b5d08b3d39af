export const UUID = '0a1b2c3d-1111-4222-8333-444455556666';
export const NF_SET = 'setblue.udmset.5gc.mnc001.mcc001';
export const SERVICE_SET = `setred.snnudm-sdm.nfi${UUID}.5gc.mnc001.mcc001`;
export const DATE = 'Mon, 21 Dec 2026 06:30:00 GMT';
export const SLICE = '%7B%22sst%22%3A1%7D';
export const LOAD = `Timestamp: "${DATE}"; Load-Metric: 7%`;
export const OVERLOAD = `Timestamp: "${DATE}"; Period-of-Validity: 30s; Overload-Reduction-Metric: 100%`;

export function assertion(header, claims) {
  return `${[header, claims].map((part) => Buffer.from(JSON.stringify(part)).toString('base64url')).join('.')}.c2ln`;
}

export const CLAIMS = { sub: UUID, iat: 1, exp: 2, aud: ['UDM'] };
const ASSERTION = assertion({ x5u: 'https://ca.test/1' }, CLAIMS);

/** For each header: a faultless value in the spelling that is written, and its typed form. */
export const SAMPLES = {
  'message-priority': ['31', 31],
  callback: ['Nudm_SDM_Notification; apiversion=3', { type: 'Nudm_SDM_Notification', apiversion: '3' }],
  'target-apiroot': [
    'https://[2001:db8::1]:8443/a',
    { scheme: 'https', host: '[2001:db8::1]', port: '8443', prefix: '/a' },
  ],
  'routing-binding': [
    `bl=nf-set; nfset=${NF_SET}; callback-uri-prefix="/p"`,
    { level: 'nf-set', parameters: Object.entries({ nfset: NF_SET, 'callback-uri-prefix': '/p' }) },
  ],
  binding: [
    `bl=nf-instance; nfinst=${UUID}; recoverytime="${DATE}"; nr=http://a.test/n#1; group=true; groupid=g`,
    [
      {
        level: 'nf-instance',
        parameters: Object.entries({
          nfinst: UUID,
          recoverytime: DATE,
          nr: 'http://a.test/n#1',
          group: 'true',
          groupid: 'g',
        }),
      },
    ],
  ],
  'producer-id': [
    `nfinst=${UUID}; nfservinst=One; nfset=${NF_SET}; nfserviceset=${SERVICE_SET}`,
    { nfinst: UUID, nfservinst: 'One', nfset: NF_SET, nfserviceset: SERVICE_SET },
  ],
  oci: [
    `${OVERLOAD}; Callback-Uri: "http://a.test" & "http://b.test"`,
    [
      {
        timestamp: DATE,
        validitySeconds: '30',
        metric: 100,
        scope: ['a', 'b'].map((host) => ['callback-uri', `http://${host}.test`]),
      },
    ],
  ],
  lci: [
    `${LOAD}; NF-Set: ${NF_SET}; S-NSSAI: ${SLICE}; DNN: ims; Relative-Capacity: 05%`,
    [
      {
        timestamp: DATE,
        metric: 7,
        scope: Object.entries({ 'nf-set': NF_SET, 's-nssai': SLICE, dnn: 'ims', 'relative-capacity': '05' }),
      },
    ],
  ],
  'client-credentials': [ASSERTION, ASSERTION],
  'source-nf-client-credentials': [ASSERTION, ASSERTION],
  'nrf-uri': [
    'nnrf-oauth2: "http://nrf.test"; oauth2-requested-services: nnrf-nfm & nnrf-disc',
    [
      { name: 'nnrf-oauth2', uri: 'http://nrf.test' },
      { name: 'oauth2-requested-services', services: ['nnrf-nfm', 'nnrf-disc'] },
    ],
  ],
  'nrf-uri-callback': ['nnrf-disc: "http://nrf.test"', [{ name: 'nnrf-disc', uri: 'http://nrf.test' }]],
  'target-nf-id': [`nfinst=${UUID}`, { nfinst: UUID }],
  'max-forward-hops': ['0; nodetype=scp', { hops: 0, nodetype: 'scp' }],
  'originating-network-id': [
    '001-01-0123456789a; src: SEPP-edge.test',
    { mcc: '001', mnc: '01', nid: '0123456789a', source: { type: 'sepp', fqdn: 'edge.test' } },
  ],
  'access-scope': ['nudm-sdm nudm-sdm:Read', ['nudm-sdm', 'nudm-sdm:Read']],
  'other-access-scopes': ['a,b', ['a,b']],
  'access-token': ['Bearer a.b.c==', { scheme: 'Bearer', token: 'a.b.c==', parameters: [] }],
  'target-nf-group-id': ['nfgid="north"', 'north'],
  'nf-peer-info': [`srcinst=${UUID}; dstscp=SCP-a.test`, Object.entries({ srcinst: UUID, dstscp: 'SCP-a.test' })],
  'sender-timestamp': [
    'Mon, 21 Dec 2026 06:30:00.045 GMT',
    {
      weekday: 'mon',
      day: '21',
      month: 'Dec',
      year: '2026',
      hour: '06',
      minute: '30',
      second: '00',
      millisecond: '045',
    },
  ],
  'max-rsp-time': ['99999', 99999],
  'correlation-info': [
    'extid-a-b@c.test; Vendor-X',
    [
      { type: 'extid', value: 'a-b@c.test' },
      { type: 'Vendor', value: 'X' },
    ],
  ],
  'alternate-chf-id': [`nfinst=${UUID}; primary`, { nfinst: UUID, role: 'primary' }],
  'notif-accepted-encoding': ['br, *;q=0.25', [{ coding: 'br' }, { coding: '*', q: '0.25' }]],
  'consumer-info': [
    'service=nudm-ee; apiversion=(2 10); acceptencoding="br, gzip"',
    [{ service: 'nudm-ee', apiVersions: ['2', '10'], parameters: [['acceptencoding', 'br, gzip']] }],
  ],
  'response-info': ['no-retry=TRUE; Vendor=1', Object.entries({ 'no-retry': 'TRUE', Vendor: '1' })],
  'selection-info': [
    `reselection=true, not-select-nfinst=${UUID}`,
    [[['reselection', 'true']], [['not-select-nfinst', UUID]]],
  ],
  'interplmn-purpose': ['ROAMING_TEST: trial', { purpose: 'ROAMING_TEST', info: 'trial' }],
  'request-info': ['callback-uri-prefix=%2Fp', [['callback-uri-prefix', '%2Fp']]],
  'retry-info': ['no-retries', 'no-retries'],
};
