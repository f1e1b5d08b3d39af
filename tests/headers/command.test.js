import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';

const COMMAND = [fileURLToPath(new URL('support/program.js', import.meta.url)), 'header'];
const header = (args, input = '') => spawnSync(process.execPath, [...COMMAND, ...args], { input, encoding: 'utf8' });
const objects = (stdout) =>
  stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

test('a well-formed line is shown in parts, and its findings do not change the exit code', () => {
  const { status, stdout } = header(['--in', 'response', '3gpp-sbi-routing-binding: bl=nf-set; servname=a']);
  assert.equal(status, 0);
  assert.deepEqual(stdout.split('\n'), [
    '3gpp-Sbi-Routing-Binding: well-formed (5.2.3.2.5)',
    '  level: nf-set',
    '  parameters:',
    '    servname: a',
    '  binding-identifiers (shall, 5.2.3.2.5): bl=nf-set needs nfset',
    '  forbidden-direction (shall, 6.12.1): a routing binding is not allowed in a response',
    '',
  ]);
});

test('a malformed line is pointed at and corrected', () => {
  const { status, stdout } = header(['3gpp-Sbi-Binding: bl=nfset; nfset=a']);
  assert.equal(status, 1);
  assert.match(stdout, /malformed.*\n {2}bl=nfset; nfset=a\n {5}\^\n.*probably meant: bl=nf-set; nfset=a\n$/);
});

test('--json answers every input line, in order', () => {
  const lines = [
    ['\ufeff3gpp-Sbi-Max-Rsp-Time:5\r', 'header', true],
    ['\r', 'blank', false],
    ['no colon', 'not-a-header', false],
    ['3gpp-Sbi-Bindng: a', 'unknown-header', false],
    ['3gpp-Sbi-Callbac\u212a: a', 'unknown-header', false],
    ['3gpp-Sbi-Callback : a', 'unknown-header', false],
    ['3gpp-Sbi-Callback: a\rb', 'header', false],
    ['3gpp-Sbi-Request-Info: callback-uri-prefix="/p"', 'header', false],
    ['3gpp-Sbi-Access-Token: A b="€"', 'header', true],
    ['WWW-Authenticate: Bearer a="', 'header', false],
    ['Via: 2.0 SCP-a.test', 'header', true],
  ];
  const { status, stdout } = header(['--json'], lines.map(([line]) => line).join('\n'));
  const answers = objects(stdout);
  assert.equal(status, 1);
  assert.deepEqual(
    answers.map(({ kind, wellFormed }) => [kind, wellFormed]),
    lines.map(([, ...answer]) => answer),
  );
  assert.equal(answers[0].parts, 5);
  assert.match(answers[3].findings[0].message, /probably meant: 3gpp-Sbi-Binding$/);
  assert.equal(answers[7].findings[0].disputed, true);
  assert.equal(answers[9].findings[0].rule, 'grammar');
});

test('a discovery value is typed, and a wrong one is a finding', () => {
  const values = ['[{"sst":1}]', '1', '['.repeat(30000) + ']'.repeat(30000), '\0'];
  const input = values.map((value) => `3gpp-Sbi-Discovery-snssais: ${value}\n`).join('');
  const answers = objects(header(['--json'], input).stdout);
  assert.deepEqual(answers[0].parts, [{ sst: 1 }]);
  assert.deepEqual(
    answers.map(({ wellFormed, findings }) => `${wellFormed} ${findings[0]?.rule}`),
    ['true undefined', 'true discovery-value', 'true discovery-value', 'false grammar'],
  );
});

test('blank lines do not fail, but input with no header at all is wrong usage', () => {
  assert.equal(header([], '\n3gpp-Sbi-Retry-Info: no-retries\n\n').status, 0);
  const { status, stderr } = header([], '\n');
  assert.equal(status, 2);
  assert.match(stderr, /no header to check/);
});

test('control characters are never printed', () => {
  const line = '3gpp-Sbi-Callback: a\x1b[2J\x7f\x9b\u202e';
  const input = `${line}\n\x1b: a\n3gpp-Sbi-Access-Token: A b="\x9b"\n`;
  const [text, json] = [header([], input).stdout, header(['--json'], input).stdout];
  assert.doesNotMatch((text + json).replaceAll('\n', ''), /[\p{Cc}\p{Cf}]/u);
  assert.match(text, /a\\u001b\[2J/);
  assert.equal(objects(json)[0].line, line);
});

test('a line is answered before the input ends, and a reader may leave early', async () => {
  const child = spawn(process.execPath, [...COMMAND, '--json']);
  child.stdin.write('3gpp-Sbi-Message-Priority: 7\n');
  const [answer] = await once(child.stdout, 'data');
  child.stdout.destroy();
  child.stdin.end('3gpp-Sbi-Message-Priority: 8\n');
  assert.equal(JSON.parse(answer).parts, 7);
  assert.deepEqual(await once(child, 'exit'), [0, null]);
});
