import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { constants, createServer } from 'node:http2';
import { createServer as createTcpServer } from 'node:net';
import { join } from 'node:path';
import { test } from 'node:test';
import { Http2Client } from '../../dist/sbi/http2-client.js';
import { linesFromRaw, outgoingHeaders, readBody } from '../../dist/sbi/wire.js';
import { freePort, projectDir, run, scratch, serve } from '../support/cli.js';
import { explained, withVerdict } from '../support/examine.js';
import { targetFile } from '../support/targets.js';

const HEAP_MIB = 192;
const RESIDENT_MIB = 512;
const TIME_CAP_MS = 120_000;

/** Runs under caps on time and memory. Being killed by one gives no exit code. */
async function cappedRun(t, port, nrfPort, grep, answerSeconds = 1) {
  const PEAK_MEMORY_FILE = join(scratch(t), 'peaks');
  const NODE_OPTIONS = `--max-old-space-size=${HEAP_MIB} --require ${JSON.stringify(join(projectDir, 'bench/peak-memory.cjs'))}`;
  const target = {
    scp: { url: `http://127.0.0.1:${port}` },
    lab: { nrfPort },
    timeouts: { answerSeconds, readySeconds: 1 },
  };
  const options = {
    env: { ...process.env, NODE_OPTIONS, PEAK_MEMORY_FILE },
    timeout: TIME_CAP_MS,
    killSignal: 'SIGKILL',
  };
  const outcome = await run(t, [...targetFile(t, target), '--grep', grep], options);
  assert.ok([1, 3].includes(outcome.code), outcome.output);
  assert.doesNotMatch(outcome.output, /suite itself failed|\n\s+at /);
  assert.ok(outcome.results.complete);
  assert.ok(Math.max(...readFileSync(PEAK_MEMORY_FILE, 'utf8').trim().split('\n').map(Number)) < RESIDENT_MIB * 1024);
  return outcome;
}

async function listening(t, server) {
  const sockets = new Set();
  server.on('connection', (socket) => sockets.add(socket.on('error', () => {})));
  server.kill = () => {
    server.close();
    for (const socket of sockets) socket.destroy();
  };
  t.after(server.kill);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server.address().port;
}

/** Passes plain requests to the reference SCP, so that the run starts, and misbehaves on those that are picked. */
async function turncoat(t, misbehave, picks = (headers) => '3gpp-sbi-correlation-info' in headers) {
  const [nrfPort, client] = [await freePort(), new Http2Client()];
  t.after(() => client.close());
  const { url } = await serve(t, ['reference', 'scp', '--port', 0, '--nrf', `http://127.0.0.1:${nrfPort}`]);
  const server = createServer({ maxSendHeaderBlockLength: 2 ** 22 });
  server.on('stream', async (stream, headers, _, raw) => {
    stream.on('error', () => {});
    try {
      const request = {
        method: headers[':method'],
        authority: headers[':authority'],
        path: headers[':path'],
        headers: linesFromRaw(raw),
        body: await readBody(stream),
      };
      const pass = (more) => client.send(url, { ...request, ...more }, 20_000);
      if (picks(headers) && !(await misbehave({ stream, server, pass }))) return;
      const response = await pass();
      stream.respond({ ':status': response.status, ...outgoingHeaders(response.headers) });
      stream.end(response.body);
    } catch {
      stream.destroy();
    }
  });
  return [await listening(t, server), nrfPort];
}

function endlessBody({ stream }) {
  const chunk = Buffer.alloc(2 ** 16, '[');
  const pump = () => {
    while (!stream.closed && stream.write(chunk));
  };
  stream.respond({ ':status': 200 });
  stream.on('drain', pump);
  pump();
}

const flood = async ({ pass }) => {
  await Promise.allSettled(
    Array.from({ length: 12 }, () => pass({ method: 'POST', body: Buffer.alloc(2 ** 20 - 1, 'a') })),
  );
  return true;
};

for (const [name, misbehave, reason, answerSeconds, grep = 'scp.correlation.im'] of [
  ['hangs', () => {}, /no whole answer came within 1 s/],
  ['resets streams', ({ stream }) => stream.close(constants.NGHTTP2_INTERNAL_ERROR), /reset|closed/],
  [
    'sends GOAWAY',
    ({ stream }) => stream.session.goaway(constants.NGHTTP2_ENHANCE_YOUR_CALM),
    /reset|closed|no whole answer/,
  ],
  ['sends an endless body', endlessBody, /larger than 1048576 bytes/],
  [
    'sends huge headers',
    ({ stream }) => stream.respond({ ':status': 200, big: Array(300).fill('x'.repeat(4000)) }, { endStream: true }),
    /reset|closed|HTTP\/2/,
  ],
  ['floods the mocks', flood, /more than 1000 requests or 8 MiB/, 20, 'scp.correlation.imsi'],
  ['dies halfway', ({ server }) => server.kill(), /refused/],
]) {
  test(`an SCP that ${name} is inconclusive, with the reason`, async (t) => {
    const { results, code } = await cappedRun(t, ...(await turncoat(t, misbehave)), grep, answerSeconds);
    assert.equal(code, 3);
    assert.deepEqual(explained(withVerdict(results, 'pass', 'warn', 'fail')), []);
    assert.match(results.cases.at(-1).reason, reason);
  });
}

test('after ten cases in a row without an answer, the rest are not waited for', async (t) => {
  const { results } = await cappedRun(t, ...(await turncoat(t, () => {})), 'scp.correlation');
  assert.match(results.cases.at(-1).reason, /10 cases in a row unanswered/);
});

for (const [name, body] of [
  ['broken JSON', '{"cause": "TARGET_NF_NOT_REACH'],
  ['JSON nested 200,000 deep', `{"cause":${'['.repeat(200_000)}${']'.repeat(200_000)}}`],
  [
    'members of the wrong types',
    '{"cause":{"toString":1},"invalidParams":[null,{"param":{"toString":1}}],"nrfId":{"toString":1},"accessTokenRequest":{"scope":7}}',
  ],
]) {
  test(`an SCP that answers with ${name} gets a verdict`, async (t) => {
    const answer = async ({ stream, pass }) => {
      const { status } = await pass();
      if (status < 400) return true;
      stream.respond({ ':status': status, 'content-type': 'application/problem+json' });
      stream.end(body);
    };
    const { results } = await cappedRun(t, ...(await turncoat(t, answer, () => true)), 'scp.denial');
    assert.ok(withVerdict(results, 'fail').some(({ id }) => id === 'scp.denial.nrf-refuses'));
  });
}

test('a server that speaks HTTP/1.1 is told apart', async (t) => {
  const port = await listening(
    t,
    createTcpServer((socket) => socket.once('data', () => socket.end('HTTP/1.1 400 Bad Request\r\n\r\n'))),
  );
  assert.match((await cappedRun(t, port, await freePort(), 'scp.')).output, /speak HTTP\/2/);
});
