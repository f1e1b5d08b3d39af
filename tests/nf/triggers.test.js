import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { test } from 'node:test';
import { fire } from '../../dist/harness/nf/trigger.js';
import { Http2Client } from '../../dist/sbi/http2-client.js';
import { NO_BODY } from '../../dist/sbi/message.js';
import { scratch } from '../support/cli.js';
import { caseOf, examine, withVerdict } from '../support/examine.js';
import { outside } from './support.js';

const node = (script, ...words) => [process.execPath, '-e', script, ...words];

test('a command gets its arguments as they are, in the folder of the target file', async (t) => {
  const folder = scratch(t);
  const command = node('fs.writeFileSync("seen", process.argv[1])', '<supi>; echo $HOME');
  assert.equal(await fire('x', { command }, { supi: 'imsi-1', folder }), undefined);
  assert.equal(readFileSync(join(folder, 'seen'), 'utf8'), 'imsi-1; echo $HOME');
});

test('a command that fails, is missing or hangs is reported with its cause', async () => {
  const fired = (trigger) => fire('x', trigger, { supi: 'imsi-1', folder: '.' });
  assert.match(await fired({ command: node('process.exit(3)') }), /exit code 3/);
  assert.match(await fired({ command: ['./no-such-program'] }), /does not exist/);
  assert.match(await fired({ command: node('setTimeout(() => {}, 9000)'), timeoutSeconds: 0.2 }), /within 0\.2 s/);
});

test('an HTTP/1.1 trigger sends its headers and body', async (t) => {
  const seen = [];
  const server = createServer(async (request, response) => {
    seen.push(request.method, request.url, request.headers['x-key'], (await request.toArray()).join(''));
    response.end();
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  t.after(() => server.close());
  const http = {
    url: `http://127.0.0.1:${server.address().port}/<supi>`,
    headers: { 'X-Key': 'k' },
    body: { ue: '<supi>' },
  };
  assert.equal(await fire('x', { http }, { supi: 'imsi-1', folder: '.' }), undefined);
  assert.deepEqual(seen, ['POST', '/imsi-1', 'k', '{"ue":"imsi-1"}']);
});

test('without a trigger, or with a prompt and no terminal, a case says what to add', async (t) => {
  const { file } = await outside(t, 'producer');
  for (const [triggers, reason] of [
    [{}, /Add producer\.triggers\.notify/],
    [{ notify: { prompt: 'Do it.' } }, /no terminal/],
  ]) {
    const results = await examine({
      role: 'producer',
      grep: 'binding.kept',
      file: { ...file, producer: { ...file.producer, triggers } },
    });
    const { verdict, reason: given } = caseOf(results, 'producer.binding.kept');
    assert.equal(verdict, 'not-applicable');
    assert.match(given, reason);
  }
});

for (const role of ['producer', 'consumer']) {
  test(`the ${role} holds nothing after cases that fail, and after a trigger that fails`, async (t) => {
    const { system, file } = await outside(t, role, { faults: ['routing-binding-loses-its-set'] });
    const select = ({ id }) => !id.includes('expired');
    assert.notEqual(withVerdict(await examine({ role, file, select }), 'fail').length, 0);
    file[role].triggers[role === 'producer' ? 'notify' : 'update'] = { command: ['./no-such-program'] };
    assert.equal((await examine({ role, file, grep: 'binding.kept' })).verdict, 'inconclusive');
    assert.equal(system.held(), 0);
  });
}

test('the NRF holds no profile after cases that fail', async (t) => {
  const { system, file } = await outside(t, 'nrf', { faults: ['grants-everything'] });
  assert.equal((await examine({ role: 'nrf', file })).verdict, 'not-conformant');
  const client = new Http2Client();
  t.after(() => client.close());
  const request = { method: 'GET', authority: 'nrf', path: '/nnrf-nfm/v1/nf-instances', headers: [], body: NO_BODY };
  assert.equal(JSON.parse((await client.send(system.apiRoot.origin, request, 1000)).body).totalItemCount, 0);
});
