import assert from 'node:assert/strict';
import { test } from 'node:test';
import { HEADER_RULES, inspectHeaders } from '../../dist/sbi/headers/index.js';
import { assertion, CLAIMS, LOAD, NF_SET, OVERLOAD, SERVICE_SET, UUID } from './support/samples.js';

/** Lines are written without the 3gpp-Sbi- prefix, and a message is in a request unless it starts with "<". */
function inspect(message) {
  const lines = message.replace(/^</, '').split('\n');
  const headerLines = lines
    .map((line) => /^(.+?): ?(.*)$/s.exec(line))
    .map(([, name, value]) => [`3gpp-sbi-${name}`, value]);
  return inspectHeaders(headerLines, message.startsWith('<') ? 'response' : 'request');
}

const INSTANCE = `binding: bl=nf-instance; nfinst=${UUID}`;

/** Each message breaks its rule once, and no other rule. */
const OFFENDERS = {
  grammar: ['retry-info: never', 'access-scope: '],
  'repeated-header': [
    'discovery-dnn: a\ndiscovery-dnn: b',
    'access-scope: a\naccess-scope: b',
    'correlation-info: a-1\ncorrelation-info: b-2',
  ],
  'forbidden-direction': [
    `<routing-${INSTANCE}`,
    `<nf-peer-info: srcinst=${UUID}; dstfqdn=a.test`,
    'nf-peer-info: srcfqdn=a.test',
  ],
  'unexpected-direction': ['<access-scope: a', `producer-id: nfinst=${UUID}`],
  'repeated-identifier': ['correlation-info: imsi-00101; IMSI-00102; imsi-00103'],
  'identifier-format': [
    ...[
      'imsi-1234',
      'msisdn-+4912345',
      'imei-1',
      'imeisv-123456789012345',
      'extid-a',
      'impu-a@b',
      'suci-0-001',
      'mac-00-11',
      'eui-00',
    ].map((id) => `correlation-info: ${id}`),
    'binding: bl=nf-instance; nfinst=udm1',
    'binding: bl=nf-set; nfset=set1.udmset.5gc.mnc01.mcc001',
    `<producer-id: nfinst=${UUID}; nfserviceset=${NF_SET}`,
    'nf-peer-info: srcscp=a.test',
    'selection-info: not-select-nfinst=1',
    `oci: ${OVERLOAD}; NF-Instance: ${UUID}; S-NSSAI: 1-A08923; DNN: ims`,
  ],
  'binding-identifiers': [
    `binding: bl=nf-set; nfinst=${UUID}`,
    `${INSTANCE}, bl=nf-instance; nfset=${NF_SET}`,
    `routing-binding: bl=nfservice-set; nfinst=${UUID}`,
    'routing-binding: bl=nfservice-instance; nfservinst=a',
    `routing-binding: bl=nfservice-instance; nfinst=${UUID}`,
  ],
  'parameter-combination': [
    `${INSTANCE}; nfset=${NF_SET}; backupamfinst=${UUID}`,
    `${INSTANCE}; group=true; oldgroupid=a`,
    `${INSTANCE}; oldgroupid=a; groupid=b`,
    `${INSTANCE}; group=false; uribase=a`,
    `${INSTANCE}; no-redundancy=true`,
    `lci: ${LOAD}; NF-Service-Instance: a`,
    'nrf-uri: oauth2-requested-services: nnrf-disc',
    'nf-peer-info: srcservinst=a',
    `nf-peer-info: dstinst=${UUID}`,
    'selection-info: not-select-nfservinst=a',
    'selection-info: reselection=true\nselection-info: reselection=false',
  ],
  'parameter-value': [
    'request-info: retrans=false',
    '<response-info: no-retry=1',
    'nrf-uri: nnrf-disc: nnrf-disc',
    'sender-timestamp: Mon, 21 Dec 2026 06:30.000 GMT',
    'sender-timestamp: Mon, 21 Dec 2026 24:30:00.000 GMT',
    'client-credentials: a.b.c',
    `client-credentials: ${assertion({}, CLAIMS)}`,
    `client-credentials: ${assertion({ x5c: ['a'] }, { ...CLAIMS, aud: 'UDM' })}`,
  ],
  'percent-encoding': ['correlation-info: nai-100%', 'correlation-info: nai-%2g', `${INSTANCE}; servname=a%2Db`],
  'repeated-scope': ['other-access-scopes: b c\naccess-scope: a b'],
  'discovery-value': ['discovery-snssais: 1-A08923', 'discovery-target-nf-instance-id: udm1'],
};

const FAULTLESS = [
  'discovery-service-names: nudm-sdm\ndiscovery-service-names: nudm-ee,nudm-pp\ndiscovery-snssais: [{"sst": 1}]',
  '<discovery-vendor: {\ndiscovery-vendor: %',
  'vendor-extension: "\nvendor-extension: "',
  `${INSTANCE}; scope=member-service; scope=whatever\n${INSTANCE}; groupid=a`,
  `binding: bl=nfservice-instance; nfservinst=a; nfserviceset=${SERVICE_SET}; no-redundancy=true`,
  `binding: bl=nf-set; nfset=SET1.5g_eirset.5gc.nid0123456789a.mnc001.mcc001; nr=http://a.test/%41`,
  'correlation-info: impu-sip%3aa@b.test; extid-a%40b; nai-%2541; suci-0-001-01-0-0-0-123; constructor-1',
  'correlation-info: mac-00-11-22-aa-BB-55-untrusted; eui-00-11-22-33-44-55-66-77',
  'access-scope: a 100%\nother-access-scopes: A a:b',
  'request-info: nfset=free; no-retry=maybe; reason=new',
  `selection-info: not-select-nfservinst=a\nselection-info: not-select-nfinst=${UUID}`,
  '<target-apiroot: http://a.test\ncorrelation-info: imsi-00101\nmessage-priority: 1',
];

test('every rule has an offending message', () => {
  assert.deepEqual(Object.keys(OFFENDERS), Object.keys(HEADER_RULES));
});

for (const [rule, messages] of Object.entries(OFFENDERS)) {
  test(`${rule} is found, alone and at its level`, () => {
    for (const message of messages) {
      const found = inspect(message).map((finding) => [finding.rule, finding.level, finding.disputed]);
      assert.deepEqual(found, [[rule, HEADER_RULES[rule].level, undefined]], message);
    }
  });
}

test('what the text allows is not reported', () => {
  for (const message of FAULTLESS) assert.deepEqual(inspect(message), [], message);
});

test('every finding of a message is reported, with its own line', () => {
  const findings = inspect('<max-rsp-time: 1\nmax-rsp-time: soon');
  assert.deepEqual(
    findings.map(({ rule, value }) => `${rule} ${value}`),
    ['unexpected-direction 1', 'grammar soon', 'repeated-header soon', 'unexpected-direction soon'],
  );
  assert.deepEqual([findings[1].name, findings[1].clause], ['3gpp-sbi-max-rsp-time', '5.2.3.3.3']);
});

test('a form that the standard itself uses is disputed, unless the value has another fault', () => {
  for (const message of [
    `oci: ${OVERLOAD}; NF-Set: ${NF_SET}; Service-Name: nudm-ee`,
    `oci: ${OVERLOAD}; NF-Instance: ${UUID}; Service-Name:a`,
    'request-info: retrans=true; callback-uri-prefix="/p"',
    'request-info: redirection-cause="going down"',
    'consumer-info: service=a; apiversion=(1); intraPlmnCallbackRoot=http://a; interPlmnCallbackRoot=http://b',
    `nf-peer-info: srcinst=${UUID}; dstfqdn= a.test`,
    'notif-accepted-encoding: ',
  ]) {
    const [finding] = inspect(message);
    assert.deepEqual([finding.rule, finding.disputed], ['grammar', true], message);
    assert.match(finding.message, /contradicts itself/);
    assert.equal(inspect(`${message}; "`)[0].disputed, undefined, message);
  }
});

test('a malformed value comes with what was probably meant, or with no guess', () => {
  const guesses = {
    'binding: bl= nfset; nfset=a': 'bl=nf-set; nfset=a',
    'binding: bl=nf-set ; nfset=a;': 'bl=nf-set; nfset=a',
    'routing-binding: bl=nf-set; nfset=a; scope=callback': 'bl=nf-set; nfset=a',
    'routing-binding: bl=nf-set; nfset="a"': 'bl=nf-set; nfset=a',
    [`<producer-id: nfinst=${UUID}; nfset=a; nfservinst=b`]: `nfinst=${UUID}; nfservinst=b; nfset=a`,
    [`<producer-id: ${UUID}`]: `nfinst=${UUID}`,
    'correlation-info: impu-tel:+4912345': 'impu-tel%3A+4912345',
    'correlation-info: imsi=00101, msisdn-12345': 'imsi-00101; msisdn-12345',
    'access-scope: a  b': 'a b',
    'binding: bl=nf-set; nfset=a b': undefined,
    'message-priority: 32': undefined,
  };
  for (const [message, meant] of Object.entries(guesses)) {
    assert.equal(inspect(message)[0].message.split('; probably meant: ')[1], meant, message);
  }
});
