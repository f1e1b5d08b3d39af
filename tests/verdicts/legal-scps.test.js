// Behaviour that the standard allows, and checks that must not be empty.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { headerValue } from '../../dist/sbi/message.js';
import { problemResponse } from '../../dist/sbi/responses.js';
import { scratch } from '../support/cli.js';
import { caseOf, examine, explained, unmet, withVerdict } from '../support/examine.js';
import { behindFront } from '../support/front.js';

const amiss = (results) => explained(withVerdict(results, 'fail', 'warn', 'inconclusive'));
const only = (pattern) => ({ select: ({ id }) => pattern.test(id) });
const verdictOf = async (id, options) => caseOf(await examine({ ...options, select: (one) => one.id === id }), id);
const crossing = (sent, compared, send = 'nudm-sdm/get-am-data') => `id: scp.mine.crossing
title: A header crosses
steps:
  - send: ${send}
    headers: { ${sent}: <supi> }
    expect: [{ requirement: correlation-crosses-in-requests, udm: { headers: { ${compared}: unchanged } } }]`;

test('a comparison with a header that no step sends is an error in the vector', async (t) => {
  const vectors = [scratch(t, { 'typo.yaml': crossing('3gpp-Sbi-Correlation-Info', '3gpp-Sbi-Corelation-Info') })];
  await assert.rejects(
    examine({ vectors }),
    /typo\.yaml.*no step sends "3gpp-Sbi-Corelation-Info".*3gpp-Sbi-Correlation-Info/s,
  );
});

test('a comparison with a usual header that this request lacks is no pass', async (t) => {
  const { cases } = await examine({
    vectors: [scratch(t, { 'get.yaml': crossing('3gpp-Sbi-Correlation-Info', 'Content-Type') })],
  });
  assert.equal(cases[0].verdict, 'inconclusive');
  assert.match(cases[0].reason, /the lab sent none/);
});

test('an SCP that reads only requester-nf-instance has its token cases judged', async () => {
  const results = await examine({
    style: 'lazy',
    faults: ['denial-is-401'],
    ...only(/token-cache\.consumer|denial\.nrf-refuses/),
  });
  assert.equal(caseOf(results, 'scp.token-cache.consumer').verdict, 'pass');
  assert.equal(unmet(caseOf(results, 'scp.denial.nrf-refuses'))[0].requirement, 'refusal-is-denied');
});

test("an SCP that serves the probe from another consumer's token is not taken to have no tokens", async () => {
  const results = await examine({ style: 'lazy', faults: ['cache-ignores-consumer'], ...only(/tokens\.requested/) });
  assert.equal(caseOf(results, 'scp.tokens.requested').verdict, 'pass');
  assert.equal(unmet(caseOf(results, 'scp.messages.tokens'))[0].requirement, 'token-fits-the-consumer');
});

test('an SCP that refuses a legal User-Agent fails one case, and the others are judged', async () => {
  const results = await examine({
    faults: ['400-to-long-user-agent'],
    ...only(/routing\.user-agent|tokens\.requested|selection\.nf-set/),
  });
  assert.deepEqual(
    withVerdict(results, 'fail', 'warn', 'inconclusive').map(({ id }) => id),
    ['scp.routing.user-agent-forms'],
  );
});

test('an SCP may try a cached token of another scope, if it then fetches the right one', async (t) => {
  const file = await behindFront(t, undefined, { choices: { triesAnyScope: true } });
  const results = await examine({ file, ...only(/token-cache\.(scope|withheld)/) });
  assert.deepEqual(amiss(results), []);
  assert.ok(caseOf(results, 'scp.token-cache.scope').messages.some(({ line }) => line === '403'));
});

test('an SCP may block unknown headers', async () => {
  const results = await examine({ faults: ['drops-unknown-headers'], ...only(/routing\.(end-to-end|unknown)/) });
  assert.deepEqual(amiss(results), []);
  assert.equal(caseOf(results, 'scp.routing.unknown-headers').verdict, 'not-applicable');
});

test('with its NRF down, an SCP may still know that there is no UDM', async (t) => {
  let isEmpty = false;
  const file = await behindFront(t, async (request, pass) => {
    const server = [['server', 'SCP-scp.sbi-conform.test']];
    if (isEmpty && request.path.includes('/nudm-') && !headerValue(request, '3gpp-sbi-discovery-target-nf-instance-id'))
      return problemResponse(400, { cause: 'NF_DISCOVERY_FAILURE' }, server);
    const response = await pass();
    isEmpty ||= response.body.includes('NF_DISCOVERY_FAILURE');
    return response;
  });
  assert.equal((await verdictOf('scp.nrf-failures.unreachable', { file })).verdict, 'pass');
});

test('an SCP may insist on Target-apiRoot beside Routing-Binding', async (t) => {
  const file = await behindFront(t, (request, pass) =>
    headerValue(request, '3gpp-sbi-routing-binding') && !headerValue(request, '3gpp-sbi-target-apiroot')
      ? problemResponse(400, { cause: 'MANDATORY_IE_MISSING' }, [['server', 'SCP-scp.sbi-conform.test']])
      : pass(),
  );
  assert.deepEqual(
    amiss(await examine({ file, claims: ['member-service'], ...only(/binding\.selects|routed-to-the-member/) })),
    [],
  );
});

test('the major version is not held against an SCP of model C', async () => {
  const results = await examine({
    faults: ['no-delegated-discovery', 'takes-first-service'],
    ...only(/major-version/),
  });
  assert.deepEqual(amiss(results), []);
});

test('an SCP that fetches after a challenge may pass that on when it lacks the consumer id', async () => {
  const results = await examine({ style: 'lazy', faults: ['forwards-without-token'], ...only(/consumer-id-missing/) });
  assert.deepEqual(amiss(results), []);
});

test('a reselected producer without its service instance only warns', async () => {
  assert.equal(
    (await verdictOf('scp.producer-id.reselected', { faults: ['producer-id-has-instance-only'] })).verdict,
    'warn',
  );
});

test('a failed variant is named, and is saved as a vector that fails in the same way', async (t) => {
  const faults = ['named-target-requires-other-scopes'];
  const result = await verdictOf('scp.partial-grants.all-other-scopes-withheld', { faults });
  assert.equal(result.variant, 'When routed by Target-apiRoot');
  assert.match(unmet(result)[0].observed, /^When routed by Target-apiRoot: the answer is 403/);
  const folder = scratch(t, { 'replay.yaml': JSON.stringify(result.counterexample) });
  const { cases } = await examine({ faults, vectors: [join(folder, 'replay.yaml')] });
  assert.equal(unmet(cases[0])[0].requirement, 'withheld-other-scope-is-harmless');
});

test('an expiry is judged only once the cache was seen in use, with longer tokens if need be', async (t) => {
  const choices = { expiryMarginMs: 5000 };
  const lifetimes = ({ messages }) =>
    new Set(messages.flatMap(({ body }) => /"expires_in":(\d+)/.exec(body)?.[1] ?? []));
  const [cautious, wary] = await Promise.all(
    [choices, { expiryMarginMs: 60_000 }].map(async (one) =>
      verdictOf('scp.token-cache.expiry', { file: await behindFront(t, undefined, { choices: one }) }),
    ),
  );
  assert.deepEqual([cautious.verdict, ...lifetimes(cautious)], ['pass', '12']);
  assert.equal(wary.verdict, 'not-applicable');
  assert.ok(
    wary.messages.every(({ step }) => step < 3),
    'it waited although there was nothing to see',
  );
});
