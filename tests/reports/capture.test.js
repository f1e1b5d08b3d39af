import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { scratch } from '../support/cli.js';
import { examine } from '../support/examine.js';
import { needsCommand } from '../support/prerequisites.js';
import { caseResult, check, report } from './support.js';

const FIELDS = ['frame.comment', 'http2.header.name', 'http2.header.value', 'ip.src_host'];
const STRICT = ['-o', 'tcp.check_checksum:TRUE', '-o', 'ip.check_checksum:TRUE'];

/** tshark with an empty profile, so with no setting but those given. */
function tshark(t, file, ...args) {
  const env = { ...process.env, WIRESHARK_CONFIG_DIR: scratch(t) };
  return execFileSync('tshark', ['-r', file, ...args], { env, encoding: 'utf8', stdio: 'pipe', maxBuffer: 2 ** 26 });
}

function decoded(t, file, ...args) {
  const fields = FIELDS.flatMap((name) => ['-e', name]);
  const packets = JSON.parse(tshark(t, file, '-Y', 'http2.header', '-T', 'json', ...fields, ...args));
  return packets.map(({ _source: { layers } }) => ({
    comment: layers['frame.comment'][0],
    source: layers['ip.src_host'][0],
    headers: layers['http2.header.name'].map((name, index) => [name, layers['http2.header.value'][index]]),
  }));
}

function headersOf({ kind, line, headers }) {
  const [method, path] = line.split(' ');
  const request = { ':method': method, ':scheme': 'http', ':path': path };
  return [...Object.entries(kind === 'request' ? request : { ':status': line }), ...headers];
}

/** Larger than a frame and a segment, and an answer that never came. */
function outsized() {
  const message = (kind, line, more) => {
    const [from, to] = kind === 'request' ? ['consumer', 'system'] : ['system', 'consumer'];
    return { step: 1, from, to, kind, line, headers: [], ...more };
  };
  const body = JSON.stringify({ filler: 'x'.repeat(60_000), last: 'the end' });
  const messages = [
    message('request', 'GET /lost'),
    message('failure', 'no answer within 8 s'),
    message('request', 'GET /large', { headers: ['a', 'b', 'c'].map((name) => [`x-${name}`, name.repeat(7000)]) }),
    message('response', '200', { headers: [['content-type', 'application/json']], body }),
  ];
  return caseResult('scp.a.outsized', [check('header-grammar', true)], { messages, startedAt: '2036-01-01T00:00:00Z' });
}

test('tshark reads each message of a run from its capture, with no setting', needsCommand('tshark'), async (t) => {
  const results = await examine({ faults: ['drops-binding'], grep: 'scp.binding.recovery-time' });
  results.cases.push(outsized());
  const { out } = await report(t, results);
  const file = join(out, 'traffic.pcapng');
  const recorded = results.cases.flatMap(({ id, messages }) =>
    messages.filter(({ kind }) => kind !== 'failure').map((message) => [id, headersOf(message)]),
  );
  assert.ok(recorded.length > 6);
  assert.deepEqual(
    decoded(t, file).map(({ comment, headers }) => [comment.split(':')[0], headers]),
    recorded,
  );
  const flawed = '_ws.malformed || tcp.analysis.flags || tcp.checksum.status != 1 || ip.checksum.status != 1';
  const wanted = 'json.value.string == "the end" || frame.comment contains "no answer: no answer within 8 s"';
  const rows = tshark(t, file, ...STRICT, '-Y', `${flawed} || ${wanted}`, '-T', 'fields', '-e', 'frame.comment');
  assert.deepEqual(rows.trimEnd().split('\n'), [
    'scp.a.outsized: SCP under test -> consumer; step 1; no answer: no answer within 8 s',
    'scp.a.outsized: SCP under test -> consumer; step 1',
  ]);
  assert.match(readFileSync(file, 'latin1'), /Reconstructed from the masked messages/);

  const own = decoded(t, join(out, 'findings/scp.binding-crosses-in-responses.pcapng'), '-N', 'n');
  assert.deepEqual(
    own.map(({ source }) => source),
    ['consumer', 'SCP-under-test', 'smf', 'SCP-under-test'],
  );
  assert.match(
    own[3].comment,
    /^scp\.binding\.recovery-time: SCP under test -> consumer.*unmet: Drops 3gpp-Sbi-Binding/,
  );
});
