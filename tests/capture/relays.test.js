import assert from 'node:assert/strict';
import { test } from 'node:test';
import { needsCommand } from '../support/prerequisites.js';
import { judge, missesIn, timesChecked, Wire } from './wire.js';

const tshark = needsCommand('tshark');
const [AMF, SCP, SMF, NRF] = ['10.0.0.1', '10.0.0.5', '10.0.0.2', '10.0.0.10'];
const CREATE = 'POST /nsmf-pdusession/v1/sm-contexts';
const AGENT = { 'user-agent': 'AMF' };
const TO_SMF = { ...AGENT, '3gpp-sbi-target-apiroot': `http://${SMF}` };
const VIA = { via: '2.0 SCP-scp1.example.org' };
const CREATED = { location: `http://${SMF}/nsmf-pdusession/v1/sm-contexts/1` };
const PROBLEM = { 'content-type': 'application/problem+json' };
const ID = '4c5a7f62-1b3d-4e8f-9a0b-1c2d3e4f5a6b';
const about = (number) => ({ '3gpp-sbi-correlation-info': `imsi-00101000000000${number}` });
const tokenOf = (claims) => `eyJhbGciOiJFUzI1NiJ9.${Buffer.from(JSON.stringify(claims)).toString('base64url')}.c2ln`;

function network() {
  const wire = new Wire();
  return { wire, scp: wire.connect(AMF, `${SCP}:80`), smf: wire.connect(SCP, `${SMF}:80`) };
}

test("overlapping requests are paired by content, and a relayed flaw is its sender's", tshark, async (t) => {
  const { wire, scp, smf } = network();
  const flawed = { '3gpp-sbi-message-priority': 'high' };
  const waiting = [1, 2].map((number) => scp.request(CREATE, { ...TO_SMF, ...about(number), ...flawed }, { number }));
  for (const number of [2, 1])
    smf.request(CREATE, { ...AGENT, ...VIA, ...flawed, ...(number === 1 && about(1)) }, { number })(201, CREATED);
  for (const answer of waiting) answer(201, CREATED);
  const results = await judge(t, wire.packets);
  assert.deepEqual(missesIn(results), [`AMF ${AMF} header-grammar`, `SCP ${SCP} correlation-crosses-in-requests`]);
  const dropped = results.findings.find(({ party }) => party === `SCP ${SCP}`);
  assert.equal(dropped.title, 'Drops 3gpp-Sbi-Correlation-Info from requests');
  assert.equal(dropped.filter, [12, 13, 14, 18].map((number) => `frame.number==${number}`).join(' or '));
});

test('nothing rests on requests that cannot be told apart', tshark, async (t) => {
  const { wire, scp, smf } = network();
  const waiting = [1, 2].map((number) => scp.request(CREATE, { ...TO_SMF, ...about(number) }, {}));
  for (const number of [2, 1]) smf.request(CREATE, { ...AGENT, ...VIA, ...about(number) }, {})(201, CREATED);
  for (const answer of waiting) answer(201, { ...CREATED, ...VIA });
  const results = await judge(t, wire.packets);
  assert.deepEqual([missesIn(results), timesChecked(results, 'correlation-crosses-in-requests')], [[], 0]);
  assert.equal(results.capture.messages.unsure, 4);
});

test('with one leg only, the SCP is not accused, though a malformed header is still told', tshark, async (t) => {
  const { wire, scp, smf } = network();
  scp.request(CREATE, TO_SMF, { leg: 1 })(201, { ...CREATED, ...VIA, '3gpp-sbi-producer-id': ID });
  scp.request(CREATE, TO_SMF, { leg: 2 })(500, PROBLEM, { status: 500 });
  smf.request(CREATE, { ...AGENT, ...VIA, '3gpp-sbi-message-priority': 'high' }, { leg: 3 })(201, CREATED);
  assert.deepEqual(
    missesIn(await judge(t, wire.packets)),
    Array(2).fill(`SCP ${SCP} or an NF beyond it header-grammar`),
  );
});

test('in a chain, each SCP answers for its own hop, and a SEPP and a sidecar for none', tshark, async (t) => {
  const wire = new Wire();
  const away = { ...AGENT, '3gpp-sbi-target-apiroot': 'http://smf.5gc.mnc001.mcc001.3gppnetwork.org' };
  const twice = { via: `${VIA.via}, 2.0 SCP-scp2.example.org` };
  const hops = [
    [AMF, '10.0.0.4', { ...away, ...about(1), ':authority': SCP }],
    ['10.0.0.4', SCP, { ...away, ...about(1), ':authority': SCP }],
    [SCP, '10.0.0.6', { ...away, ...VIA, ...about(1) }],
    ['10.0.0.6', '10.0.0.7', { ...away, ...twice }],
    ['10.0.0.7', SMF, { ...AGENT, ...twice, ':authority': 'smf.5gc.mnc001.mcc001.3gppnetwork.org' }],
  ];
  const answers = hops.map(([from, to, headers]) => wire.connect(from, `${to}:80`).request(CREATE, headers, {}));
  // The sidecar passes on the Via of the SCP behind it.
  for (const [index, answer] of answers.reverse().entries()) answer(201, { ...CREATED, ...(index > 2 && VIA) });
  const results = await judge(t, wire.packets);
  assert.deepEqual(missesIn(results), ['SCP 10.0.0.6 correlation-crosses-in-requests']);
  assert.equal(timesChecked(results, 'via-on-requests'), 2);
  // Without the way into the second SCP, its fault is not the first one's.
  const gap = await judge(
    t,
    wire.packets.filter(({ bytes }) => [bytes[15], bytes[19]].sort().join() !== '5,6'),
  );
  assert.deepEqual(missesIn(gap), []);
  const names = new Map([
    ['10.0.0.7', { name: 'edge', nfType: 'SCP' }],
    ['10.0.0.6', { name: 'hub', nfType: 'proxy' }],
  ]);
  assert.deepEqual(missesIn(await judge(t, wire.packets, { names })), ['edge via-on-requests']);
});

test("a request for the NRF that goes through an SCP is its sender's", tshark, async (t) => {
  const { wire, scp } = network();
  const [line, patch] = [
    `PATCH /nnrf-nfm/v1/nf-instances/${ID}`,
    [{ op: 'replace', path: '/nfStatus', value: 'REGISTERED' }],
  ];
  const answer = scp.request(line, { ...AGENT, '3gpp-sbi-discovery-target-nf-type': 'NRF' }, patch);
  wire.connect(SCP, `${NRF}:80`).request(line, { ...AGENT, ...VIA }, patch)(204);
  answer(204);
  assert.deepEqual(missesIn(await judge(t, wire.packets)), [`AMF ${AMF} nrf-request-media-type`]);
});

test("the SCP is held to what the NRF granted, and to expiry only by the NRF's clock", tshark, async (t) => {
  const { wire, scp, smf } = network();
  const nrf = wire.connect(SCP, `${NRF}:80`);
  const scopes = { '3gpp-sbi-access-scope': 'nsmf-pdusession', '3gpp-sbi-other-access-scopes': 'nsmf-event-exposure' };
  const form = `grant_type=client_credentials&nfInstanceId=${ID}&nfType=AMF&targetNfType=SMF&scope=nsmf-pdusession+nsmf-event-exposure`;
  function ask(number, scope) {
    const answer = scp.request(
      CREATE,
      { ...TO_SMF, ...scopes, '3gpp-sbi-discovery-requester-nf-instance-id': ID },
      { number },
    );
    // The NRF's clock is years behind the capture's.
    const token = tokenOf({ iss: ID.replace('4c', '00'), sub: ID, aud: 'SMF', scope, exp: 1e9 });
    const grant = { access_token: token, token_type: 'Bearer', expires_in: 60, scope };
    const headers = { 'user-agent': 'SCP-scp1.example.org', 'content-type': 'application/x-www-form-urlencoded' };
    nrf.request('POST /oauth2/token', headers, form)(200, { 'cache-control': 'no-store', pragma: 'no-cache' }, grant);
    return { answer, token };
  }
  const served = ask(1, 'nsmf-pdusession');
  smf.request(CREATE, { ...AGENT, ...VIA, authorization: `Bearer ${served.token}` }, { number: 1 })(201, CREATED);
  served.answer(201, CREATED);
  const own = { ...PROBLEM, server: 'SCP-scp1.example.org' };
  const denial = { status: 403, cause: 'ACCESS_TOKEN_DENIED' };
  ask(2, 'nsmf-event-exposure').answer(403, own, denial);
  assert.deepEqual(missesIn(await judge(t, wire.packets)), []);
  ask(3, 'nsmf-pdusession').answer(403, own, denial);
  ask(4, 'nsmf-event-exposure').answer(500, own, { status: 500 });
  assert.deepEqual(missesIn(await judge(t, wire.packets)), [
    `SCP ${SCP} missing-scope-is-denied`,
    `SCP ${SCP} withheld-other-scope-is-harmless`,
  ]);
});

test(
  'a later Routing-Binding is held to its resource, unless a notification may have changed it',
  tshark,
  async (t) => {
    const wire = new Wire();
    const scp = wire.connect(AMF, `${SCP}:80`);
    const binding = (id) => `bl=nf-instance; nfinst=${id}`;
    const other = ID.replace('4c', '00');
    const modify = (id) =>
      scp.request(`${CREATE}/1/modify`, { ...TO_SMF, '3gpp-sbi-routing-binding': binding(id) }, {})(204);
    scp.request(CREATE, TO_SMF, {})(201, { ...CREATED, '3gpp-sbi-binding': binding(ID) });
    modify(ID);
    const before = wire.packets.length;
    wire.connect(SMF, `${AMF}:80`).request('POST /callback', { '3gpp-sbi-binding': binding(other) }, {})(204);
    const after = wire.packets.length;
    modify(other);
    const updated = await judge(t, wire.packets);
    assert.deepEqual([missesIn(updated), timesChecked(updated, 'routing-binding-is-its-own')], [[], 1]);
    assert.deepEqual(missesIn(await judge(t, wire.packets.toSpliced(before, after - before))), [
      `AMF ${AMF} routing-binding-is-its-own`,
    ]);
  },
);

test('a missing heartbeat counts only where nothing of the NF is hidden', tshark, async (t) => {
  const wire = new Wire();
  const profile = { nfInstanceId: ID, nfType: 'AMF', nfStatus: 'REGISTERED', ipv4Addresses: [AMF] };
  wire.connect(AMF, `${NRF}:80`).request(`PUT /nnrf-nfm/v1/nf-instances/${ID}`, AGENT, profile)(
    201,
    { etag: '"1"' },
    { ...profile, heartBeatTimer: 1 },
  );
  const smf = wire.connect(AMF, `${SMF}:80`);
  for (let count = 0; count < 20; count++, wire.time += 200) smf.request(CREATE, AGENT, {})(201, CREATED);
  assert.deepEqual(missesIn(await judge(t, wire.packets)), [`AMF ${AMF} heartbeat-within-timer`]);
  const sealed = wire.connect(AMF, '10.0.0.11:443', { bare: true });
  sealed.send('client', Buffer.from('17030300021234', 'hex'));
  assert.deepEqual(missesIn(await judge(t, wire.packets)), []);
});
