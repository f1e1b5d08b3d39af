import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { constants, createServer as createHttp2Server } from 'node:http2';
import { join } from 'node:path';
import { test } from 'node:test';
import { fire } from '../../dist/harness/lab/trigger.js';
import { Http2Client } from '../../dist/sbi/http2-client.js';
import { NO_BODY } from '../../dist/sbi/message.js';
import { bin, scratch } from '../support/cli.js';
import { caseOf, examine, withVerdict } from '../support/examine.js';
import { needsCommand } from '../support/prerequisites.js';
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

test('an HTTP/2 trigger is sent again where the server refuses its stream', async (t) => {
  let streams = 0;
  const server = createHttp2Server().listen(0, '127.0.0.1');
  server.on('stream', (stream) => {
    stream.on('error', () => {});
    if (++streams === 1) stream.close(constants.NGHTTP2_REFUSED_STREAM);
    else stream.respond({ ':status': 204 }, { endStream: true });
  });
  await once(server, 'listening');
  t.after(() => server.close());
  const http = { url: `http://127.0.0.1:${server.address().port}/<supi>`, http2: true };
  assert.equal(await fire('x', { http }, { supi: 'imsi-1', folder: '.' }), undefined);
  assert.equal(streams, 2);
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
    const [kept] = (await examine({ role, file, grep: 'binding.kept' })).cases;
    assert.equal(kept.verdict, 'inconclusive');
    assert.equal(system.held(), 0);
  });
}

test('the NRF holds no profile after cases that fail', async (t) => {
  const { system, file } = await outside(t, 'nrf', { faults: ['grants-everything'] });
  const select = ({ id }) => id.startsWith('nrf.partial-grants.');
  assert.equal((await examine({ role: 'nrf', file, select })).verdict, 'not-conformant');
  const client = new Http2Client();
  t.after(() => client.close());
  const request = { method: 'GET', authority: 'nrf', path: '/nnrf-nfm/v1/nf-instances', headers: [], body: NO_BODY };
  assert.equal(JSON.parse((await client.send(system.apiRoot.origin, request, 1000)).body).totalItemCount, 0);
});

test('at a terminal, a prompt names the subscriber and waits for Enter', needsCommand('script'), async (t) => {
  const { system, file } = await outside(t, 'producer');
  const triggers = { notify: { prompt: 'Notify <supi>!' } };
  const cwd = scratch(t, {
    'target.json': JSON.stringify({ ...file, producer: { ...file.producer, triggers }, timeouts: {} }),
  });
  const command = '"$NODE" "$BIN" run --target target.json --grep producer.binding.kept --no-html --out out';
  const terminal = spawn('script', ['-qec', command, '/dev/null'], {
    cwd,
    env: { ...process.env, NODE: process.execPath, BIN: bin },
  });
  t.after(() => terminal.kill());
  const byHand = { http: { url: `${system.apiRoot.origin}/operator/notify/<supi>`, http2: true } };
  let [seen, answered] = ['', 0];
  terminal.stdout.on('data', async (chunk) => {
    seen += chunk;
    const supi = [...seen.matchAll(/Notify (imsi-\d+)!\s+Then press Enter/g)][answered]?.[1];
    if (!supi) return;
    answered++;
    await fire('by hand', byHand, { supi, folder: cwd });
    terminal.stdin.write('\r');
  });
  assert.deepEqual(await once(terminal, 'close'), [0, null], seen);
  assert.ok(answered > 0);
  assert.equal(
    caseOf(JSON.parse(readFileSync(join(cwd, 'out/results.json'), 'utf8')), 'producer.binding.kept').verdict,
    'pass',
  );
});

test('a producer that notifies late is not blamed where the target says that it needs no time', async (t) => {
  const { system, file } = await outside(t, 'producer', { style: 'minimal' });
  const client = new Http2Client();
  const { origin, authority } = system.apiRoot;
  const operator = createServer(({ url: path }, response) => {
    response.end();
    const request = { method: 'POST', authority, path, headers: [], body: NO_BODY };
    setTimeout(() => client.send(origin, request, 1000).catch(() => undefined), 200);
  }).listen(0, '127.0.0.1');
  await once(operator, 'listening');
  t.after(() => {
    client.close();
    operator.close();
  });
  const url = `http://127.0.0.1:${operator.address().port}/operator/notify/<supi>`;
  file.producer.triggers.notify = { http: { url }, settleSeconds: 0 };
  const id = 'producer.connections.graceful-goaway';
  const results = await examine({ role: 'producer', file, select: (one) => one.id === id });
  assert.equal(caseOf(results, id).verdict, 'pass');
});
