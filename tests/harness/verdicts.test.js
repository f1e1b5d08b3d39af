import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { namesScp } from '../../dist/harness/judge/response.js';
import { Audit } from '../../dist/harness/judge/rules/audit.js';
import { Attribution } from '../../dist/harness/lab/attribution.js';
import { builtInSuite } from '../../dist/harness/run/plan.js';
import { publishedSchemas } from '../../dist/harness/run/published-schemas.js';
import { HEADER_RULES } from '../../dist/sbi/headers/index.js';
import { Http2Client } from '../../dist/sbi/http2-client.js';
import { listen } from '../../dist/sbi/http2-server.js';
import { headerValue, withoutHeaders } from '../../dist/sbi/message.js';
import { problemResponse } from '../../dist/sbi/responses.js';
import { projectDir, scratch } from '../support/cli.js';
import { caseOf, examine, explained, unmet, withVerdict } from '../support/examine.js';

const withVector = (t, text, options) => examine({ vectors: [scratch(t, { 'case.yaml': text })], ...options });

test('a situation that never arises is inconclusive, never a pass', async (t) => {
  const { cases, verdict } = await withVector(
    t,
    `id: scp.own.never-asked
title: The NRF is scripted to refuse, but is never asked
given: { nrf: { refuses: invalid_client } }
steps:
  - send: nudm-sdm/get-am-data
    assume: [nrf.token: { refused: true }]
    expect: [{ requirement: refusal-is-denied, response: { status: 403 } }]`,
  );
  assert.deepEqual([cases[0].verdict, verdict], ['inconclusive', 'inconclusive']);
  assert.match(cases[0].reason, /a token request at the NRF.*no token request reached the NRF/);
});

test('a fault on every message is reported once, with a count, and turns no other case red', async () => {
  const results = await examine({
    faults: ['producer-id-is-a-bare-uuid', 'no-via-on-requests'],
    select: ({ id }) => id.includes('.tokens.'),
  });
  assert.deepEqual(
    withVerdict(results, 'fail', 'warn').map(({ id }) => id),
    ['scp.messages.headers', 'scp.messages.via'],
  );
  const [miss, ...others] = unmet(caseOf(results, 'scp.messages.headers'));
  assert.deepEqual(others, []);
  assert.ok(miss.count.missed > 10);
  assert.match(miss.observed, /probably meant: nfinst=/);
});

test('a malformed value that a case sent, and the SCP only relayed, is not its fault', async (t) => {
  const results = await withVector(
    t,
    `id: scp.own.malformed
title: Malformed on purpose
steps:
  - send: nudm-sdm/get-am-data
    headers: { 3gpp-Sbi-Binding: bl=nfset; nfset=x }
    answer: { udm: { headers: { 3gpp-Sbi-Correlation-Info: nonsense } } }
    expect: [{ requirement: binding-crosses-in-requests, udm: { headers: { 3gpp-Sbi-Binding: unchanged } } }]`,
  );
  assert.deepEqual(explained(results.cases.filter(({ verdict }) => verdict !== 'pass')), []);
});

test('an SCP that refuses a valid header fails, once the same request without it is seen to pass', async (t) => {
  const client = new Http2Client();
  const proxy = await listen({ host: '127.0.0.1', port: 0 }, (request) => {
    const target = headerValue(request, '3gpp-sbi-target-apiroot');
    if (!target || headerValue(request, '3gpp-sbi-binding'))
      return problemResponse(400, { cause: 'INVALID_MSG_FORMAT' });
    return client.send(
      target,
      { ...request, headers: withoutHeaders(request.headers, '3gpp-sbi-target-apiroot') },
      1000,
    );
  });
  t.after(() => proxy.close().then(() => client.close()));
  const file = { scp: { url: `http://127.0.0.1:${proxy.port}` }, timeouts: { readySeconds: 0.1 } };
  const [miss] = unmet(caseOf(await examine({ file, grep: 'binding.one-list' }), 'scp.binding.one-list'));
  assert.match(miss.observed, /400.*the same request without the header was delivered/);
});

test('member-service is off unless claimed, and labelled as a proposal', async () => {
  const { cases } = await examine({ grep: 'scp.member-service' });
  assert.ok(
    cases.length > 0 && cases.every(({ verdict, source }) => verdict === 'not-applicable' && source === 'proposal'),
  );
});

test('an option that is used in part is no fault unless it is claimed', async () => {
  const verdict = async (claims) =>
    (await examine({ claims, faults: ['first-other-scope-only'], grep: 'other-scopes-example-1' })).cases[0].verdict;
  assert.deepEqual([await verdict([]), await verdict(['other-access-scopes'])], ['not-applicable', 'fail']);
});

test('Server names the SCP with or without its type, and by the FQDN where the target gives one', () => {
  for (const product of ['SCP-scp1.example.org', 'scp-scp1.example.org', 'scp1.example.org'])
    assert.ok(namesScp(product), product);
  for (const product of [
    'nginx',
    'SCP',
    'SCP-Acme',
    'v2.8.0',
    'UDM-a.example.org',
    'SCP-3f6c1d0a-5b7e-4c29-9d44-a18e72b0c5f3',
  ]) {
    assert.ok(!namesScp(product), product);
  }
  assert.deepEqual(
    ['SCP-A.example.org.', 'SCP-b.example.org'].map((product) => namesScp(product, 'a.example.org')),
    [true, false],
  );
});

test('a late message of an earlier case is kept out of the current one', () => {
  const attribution = new Attribution();
  attribution.begin(['old-id']);
  attribution.begin(['new-id']);
  const late = (path, body) => attribution.isFromEarlierCase({ path, headers: [], body: Buffer.from(body) });
  assert.deepEqual(
    [late('/old-id', ''), late('/', 'old-id'), late('/old-id', 'new-id'), late('/', '')],
    [true, true, false, false],
  );
});

test('the catalogue and the header rules agree on clause and level', () => {
  for (const [rule, { clause, level }] of Object.entries(HEADER_RULES)) {
    const entry = builtInSuite().catalogue.requirement(`header-${rule}`);
    assert.deepEqual([entry.clause, entry.level], [clause, level], rule);
  }
});

test('the published JSON Schemas are current (npm run schemas)', () => {
  for (const [name, text] of publishedSchemas())
    assert.equal(readFileSync(join(projectDir, 'vectors/schemas', name), 'utf8'), text, name);
});

test('a subscriber may not know the NF that leaves, but must accept one that arrives', () => {
  const misses = (event) => {
    const audit = new Audit('scp');
    const body = Buffer.from(JSON.stringify({ event }));
    const request = { method: 'POST', authority: 'scp', path: '/notify', headers: [], body };
    const response = { status: 404, headers: [], body: Buffer.alloc(0) };
    audit.inspect(undefined, [
      { step: 0, from: 'nrf', to: 'system', time: 0, sentAt: 0, answeredAt: 1, request, response },
    ]);
    const checks = audit.outcomes({}).flatMap(([, outcome]) => outcome.checks);
    return checks.some(({ requirement, met }) => requirement === 'status-notification-accepted' && !met);
  };
  assert.deepEqual(['NF_DEREGISTERED', 'NF_REGISTERED'].map(misses), [false, true]);
});
