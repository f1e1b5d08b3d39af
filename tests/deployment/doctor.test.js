import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { test } from 'node:test';
import { readTarget } from '../../dist/harness/target/target.js';
import { Http2Client } from '../../dist/sbi/http2-client.js';
import { listen } from '../../dist/sbi/http2-server.js';
import { headerValue, withHeader } from '../../dist/sbi/message.js';
import { problemResponse } from '../../dist/sbi/responses.js';
import { bin, cli, freePort, scratch, serve } from '../support/cli.js';
import { needsCommand } from '../support/prerequisites.js';
import { targetFile } from '../support/targets.js';

const doctor = (t, url, nrfPort, options) =>
  cli(['doctor', ...targetFile(t, { scp: { url }, lab: { nrfPort }, timeouts: { readySeconds: 0.6 } })], options);

/** The reference SCP behind a proxy that may alter its answers. */
async function behind(t, alter) {
  const [nrfPort, client] = [await freePort(), new Http2Client()];
  const { url } = await serve(t, ['reference', 'scp', '--port', 0, '--nrf', `http://127.0.0.1:${nrfPort}`]);
  const proxy = await listen({ host: '127.0.0.1', port: 0 }, (request) =>
    alter(request, () => client.send(url, request, 2000)),
  );
  t.after(() => proxy.close().then(() => client.close()));
  return [`http://127.0.0.1:${proxy.port}`, nrfPort];
}

test('the doctor names the first hop that fails', async (t) => {
  const http1 = createServer((_, response) => response.end()).listen(0, '127.0.0.1');
  await once(http1, 'listening');
  t.after(() => http1.close());
  const late = async (_, pass) => {
    const response = await pass();
    return { ...response, headers: withHeader(response.headers, 'date', new Date(Date.now() - 90_000).toUTCString()) };
  };
  const noCallbacks = (request, pass) =>
    headerValue(request, '3gpp-sbi-callback') ? problemResponse(403, {}) : pass();
  for (const [hop, target, fix] of [
    ['TCP', [`http://127.0.0.1:${await freePort()}`], /Start the system/],
    ['TLS', [`https://127.0.0.1:${http1.address().port}`], /serves TLS on this port/],
    ['HTTP/2', [`http://127.0.0.1:${http1.address().port}`], /prior knowledge/],
    ['SCP to mock NRF', (await behind(t, (_, pass) => pass())).slice(0, 1), /set up for another NRF/],
    ['callback', await behind(t, noCallbacks), /answered 403/],
    ['clock', await behind(t, late), /(89|90|91) s behind.*NTP/],
  ]) {
    const { code, output } = await doctor(t, target[0], target[1] ?? (await freePort()));
    assert.ok(output.endsWith(`The first hop that fails: ${hop}.\n`), output);
    assert.match(output, fix);
    assert.equal(code, 3);
  }
});

test('a missing Java is a note, and the doctor still says that all is ready', async (t) => {
  const { code, output } = await doctor(t, ...(await behind(t, (_, pass) => pass())), { env: { PATH: scratch(t) } });
  assert.match(output, /note +Java[\s\S]*Ready to run/);
  assert.equal(code, 0);
});

test('mocks keeps the lab up, and prints what an SCP sends it', async (t) => {
  const nrfPort = await freePort();
  const mocks = await serve(t, ['mocks', '--nrf-port', nrfPort]);
  await serve(t, ['reference', 'scp', '--port', 0, '--nrf', mocks.url, '--style', 'learning']);
  await mocks.said(/nrf +PUT \/nnrf-nfm\/v1\/nf-instances\/\S+ -> 201/);
  const [, udm] = await mocks.said(/udm +UDM (\S+)/);
  await mocks.said(new RegExp(`GET /nnrf-nfm/v1/nf-instances/${udm} -> 200`));
  mocks.child.kill('SIGINT');
  assert.equal((await mocks.ended).code, 0);
});

test('init refuses to replace a file, and says what is missing without a terminal', async (t) => {
  const cwd = scratch(t, { 'target.yaml': 'mine' });
  assert.match((await cli(['init', '--scp', 'http://127.0.0.1:7777'], { cwd })).output, /already exists/);
  assert.equal(readFileSync(join(cwd, 'target.yaml'), 'utf8'), 'mine');
  const { code, output } = await cli(['init', 'other.yaml'], { cwd });
  assert.match(output, /Add --scp URL/);
  assert.equal(code, 2);
});

test('init asks at a terminal, and asks again after a wrong answer', needsCommand('script'), async (t) => {
  const cwd = scratch(t);
  const terminal = spawn('script', ['-qec', '"$NODE" "$BIN" init', '/dev/null'], {
    cwd,
    env: { ...process.env, NODE: process.execPath, BIN: bin },
  });
  const answers = ['scp:7777', 'http://127.0.0.1:7777', '8000', '', 'no'];
  let seen = '';
  terminal.stdout.on('data', (chunk) => {
    seen += chunk;
    if (/(URL|\]): \S*$/.test(chunk.toString())) terminal.stdin.write(`${answers.shift()}\r`);
  });
  assert.deepEqual(await once(terminal, 'close'), [0, null], seen);
  assert.match(seen, /not an http or https URL/);
  const { scp, lab } = readTarget(join(cwd, 'target.yaml'));
  assert.deepEqual(
    [scp.apiRoot.origin, lab.nrfPort, lab.firstPort, lab.advertise],
    ['http://127.0.0.1:7777', 8000, 8001, '127.0.0.1'],
  );
});
