// A verdict needs a system that was serving normally.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Driver } from '../../dist/harness/run/driver.js';
import { headerValue } from '../../dist/sbi/message.js';
import { problemResponse } from '../../dist/sbi/responses.js';
import { caseOf, examine, explained, unmet, withVerdict } from '../support/examine.js';
import { behindFront } from '../support/front.js';

const statusOf = (results, name) => results.capabilities.find((one) => one.name === name).status;
const amiss = (results) => explained(withVerdict(results, 'fail', 'warn', 'inconclusive'));
const only = (pattern) => ({ select: ({ id }) => pattern.test(id) });
const congested = () => problemResponse(503, { cause: 'NF_CONGESTION' }, [['server', 'SCP-scp.sbi-conform.test']]);
const needsToken = (request) => request.path.includes('am-data') && !headerValue(request, '3gpp-sbi-target-apiroot');

test('a passing overload during a probe hides neither the capability nor its faults', async (t) => {
  for (const first of [2, 3, 4]) {
    let seen = 0;
    const serve = (request, pass) =>
      needsToken(request) && ++seen >= first && seen < first + 2 ? congested() : pass();
    const file = await behindFront(t, serve, { faults: ['cache-ignores-consumer'] });
    const results = await examine({ file, ...only(/token-cache\.consumer/) });
    assert.equal(statusOf(results, 'delegated-authorization'), 'detected');
    assert.equal(caseOf(results, 'scp.token-cache.consumer').verdict, 'fail');
  }
});

test('a probe that is never served leaves its capability unknown, not absent', async (t) => {
  const file = await behindFront(t, (request, pass) => (request.method === 'PUT' ? congested() : pass()));
  const results = await examine({ file, ...only(/one-other-scope|example-1/) });
  assert.equal(statusOf(results, 'other-access-scopes'), 'unknown');
  assert.equal(results.verdict, 'inconclusive');
});

test('behind replicas, each with its own cache, the token cache is still found', async () => {
  assert.equal(
    statusOf(await examine({ style: 'clustered', ...only(/token-cache\.reused/) }), 'token-cache'),
    'detected',
  );
});

test("what a load balancer answers for a dead SCP is no failure, and no capability's absence", async (t) => {
  let left = 40;
  const page = { status: 503, headers: [['content-type', 'text/html']], body: Buffer.from('<h1>No server</h1>') };
  const file = await behindFront(t, (_, pass) => (left-- > 0 ? pass() : page));
  const results = await examine({
    file: { ...file, timeouts: { readySeconds: 0.3 } },
    ...only(/scp\.(binding|correlation\.own|tokens|reselection)/),
  });
  assert.deepEqual(results.cases.flatMap(unmet), []);
  assert.deepEqual(
    results.capabilities.filter(({ status }) => status === 'absent'),
    [],
  );
  assert.ok(withVerdict(results, 'pass').length > 0);
  assert.match(caseOf(results, 'scp.correlation.own-504').reason, /stopped serving plain requests/);
  assert.equal(results.verdict, 'inconclusive');
});

test('a case that met a short outage is played again, and the outage is held against nobody', async (t) => {
  let count = 0;
  const page = { status: 502, headers: [], body: Buffer.from('Bad Gateway') };
  const file = await behindFront(t, (_, pass) => (++count > 8 && count < 14 ? page : pass()));
  const results = await examine({ file, ...only(/scp\.correlation\.(im|own-504)/) });
  assert.ok(count > 14);
  assert.deepEqual(amiss(results), []);
});

test('an SCP that shuns what has failed it gets a clean run on the documented ports', async (t) => {
  const file = await behindFront(t, undefined, { choices: { shunMs: 1200 } });
  const results = await examine({
    file,
    ...only(/errors\.(relayed-[45]|retransmitted|no-retr(y|ies)$)|discovery-50|selection\.nf-set/),
  });
  assert.deepEqual(amiss(results), []);
  assert.ok(withVerdict(results, 'pass').length > 12);
  const ports = results.cases.flatMap(({ messages }) =>
    messages
      .filter(({ from, to, kind }) => from === 'system' && to !== 'nrf' && kind === 'request')
      .map(({ headers }) => headers[0][1]),
  );
  assert.ok(new Set(ports).size <= 8);
});

test('an SCP whose every answer breaks HTTP/2 fails, and is given no advice on its set-up', async (t) => {
  const file = await behindFront(t, async (_, pass) => {
    const response = await pass();
    return { ...response, headers: [...response.headers, ['content-length', '99999']] };
  });
  const results = await examine({ file: { ...file, timeouts: { readySeconds: 0.1 } }, ...only(/correlation\.impi/) });
  assert.equal(results.verdict, 'not-conformant');
  assert.equal(unmet(caseOf(results, 'scp.messages.wire'))[0].requirement, 'answer-is-well-formed');
  assert.doesNotMatch(caseOf(results, 'scp.correlation.impi').reason, /TLS|firewall|certificate/);
});

test('a miss stands when throttling that the case asked for spoils its second play', async () => {
  const verdictAfter = async (headers) => {
    const message = { headers, body: Buffer.alloc(0) };
    const exchange = { from: 'system', to: 'next-hop', request: message, response: { ...message, status: 200 } };
    const recording = { exchanges: [exchange], surroundings: { nfs: [] } };
    const plays = [{ checks: [{ met: false }] }, { checks: [], inconclusive: 'Nothing arrived.' }];
    const driver = new Driver({}, { outlast: () => plays.length > 0 }, () => undefined, new AbortController());
    driver.playOnce = async () => [plays.shift(), recording];
    return (await driver.playUntilSure({ id: 'scp.a.b' })).inconclusive ? 'inconclusive' : 'miss';
  };
  const report = `Timestamp: "${new Date().toUTCString()}"; Period-of-Validity: 1s; Overload-Reduction-Metric: 100%`;
  assert.equal(await verdictAfter([['3gpp-sbi-oci', `${report}; SCP-FQDN: scp.example.org`]]), 'miss');
  assert.equal(await verdictAfter([]), 'inconclusive');
});
