import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Audit } from '../../dist/harness/judge/rules/audit.js';
import { apiRootAt } from '../../dist/sbi/api-root.js';
import { examine, explained, withVerdict } from '../support/examine.js';
import { outside } from './support.js';

test("a consumer that uses its SCP's prefix is served, and meets every check", async (t) => {
  const { file } = await outside(t, 'consumer');
  file.consumer.scpPrefix = '/scp/one';
  const results = await examine({ role: 'consumer', file, select: ({ id }) => /\.(discovery|redirects)\./.test(id) });
  assert.deepEqual(explained(withVerdict(results, 'fail', 'warn', 'inconclusive')), []);
  const paths = results.cases
    .flatMap(({ messages }) => messages)
    .filter(({ to, kind }) => to === 'scp' && kind === 'request');
  assert.ok(paths.some(({ line }) => line.includes(' /scp/one/nudm-')));
});

test("a request without the SCP's prefix misses", () => {
  const scp = apiRootAt('http', '127.0.0.1', 7777, '/scp');
  const isMet = (path) => {
    const audit = new Audit('consumer');
    const request = { method: 'GET', authority: scp.authority, path, headers: [], body: Buffer.alloc(0) };
    const exchange = { step: 1, from: 'system', to: 'scp', label: 'request', sentAt: 1, request };
    audit.inspect('consumer.mine.one', [exchange], { role: 'consumer', nfs: [], scp });
    const checks = audit.outcomes({}).flatMap(([, outcome]) => outcome.checks);
    return checks.find(({ requirement }) => requirement === 'consumer-reaches-its-scp').met;
  };
  assert.deepEqual(['/scp/nudm-sdm/v2/x', '/nudm-sdm/v2/x'].map(isMet), [true, false]);
});
