import assert from 'node:assert/strict';
import { test } from 'node:test';
import { linesOf } from '../../dist/cli/input-lines.js';
import { explainPasted } from '../../dist/sbi/headers/index.js';
import { start } from '../support/cli.js';

const NAME = '3gpp-sbi-target-nf-group-id';
const escaped = (value) => value.replaceAll('"', '\\"');

const FORMS = {
  'curl, received': (value) => `< ${NAME}: ${value}`,
  'curl, sent': (value) => `> ${NAME}: ${value}`,
  "curl's trace": (value) => `* [HTTP/2] [1] [${NAME}: ${value}]`,
  'a curl flag': (value) => `  --header '${NAME}: ${value}' \\`,
  'a curl command': (value) => `curl -H "accept: */*" -H "${NAME}: ${escaped(value)}" "http://scp.test/a"`,
  indented: (value) => `\t\u00a0 ${NAME}: ${value}`,
  Wireshark: (value) => `        Header: ${NAME}: ${value}`,
  'Wireshark, HTTP/1': (value) => `    ${NAME}: ${value}\\r\\n`,
  nghttp: (value) => `[  0.001] recv (stream_id=13) ${NAME}: ${value}`,
  Envoy: (value) => `'${NAME}', '${value}'`,
  nginx: (value) => `2026/03/01 02:00:00 [debug] 7#7: *1 http2 header: "${NAME}: ${value}"`,
  HAProxy: (value) => `00000001:sbi.clihdr[000a:ffffffff]: ${NAME}: ${value}`,
  Go: (value) => `http2: decoded hpack field header field "${NAME}" = "${escaped(value)}"`,
  JSON: (value) => `  "${NAME}": "${escaped(value)}",`,
  HAR: (value) => `{"name": "${NAME}", "value": "${escaped(value)}"},`,
  Python: (value) => `(b'${NAME}', b'${value}')`,
  quoted: (value) => `"${NAME}: ${value}"`,
  'from a mail': (value) => `>> “${NAME}: ${value}”`,
  Markdown: (value) => `- \`${NAME}: ${value}\``,
};

for (const [tool, form] of Object.entries(FORMS)) {
  test(`a header is found, and judged as strictly: ${tool}`, () => {
    for (const [value, isRight] of [
      ['nfgid="north"', true],
      ['nfgid=north', false],
      ['nfgid="north";', false],
    ]) {
      const found = explainPasted(form(value)).map((one) => [one.kind, one.value, one.wellFormed]);
      assert.deepEqual(found, [['header', value, isRight]], form(value));
    }
  });
}

test('the rest of a message is passed over, but a misspelt name is not', () => {
  const kinds = {
    'passed-over': [
      ':method: GET',
      '< HTTP/2 200',
      '> GET /a HTTP/2',
      '<',
      '* Connected to scp.test',
      'accept: application/json',
      'location: http://server:80/via:1',
      'vary: 3gpp-sbi-binding',
      "':path', '/a'",
      '    Header: :status: 200 OK',
      '    Name: 3gpp-sbi-binding',
      '{"cause":"X"}',
    ],
    'other-specification': ['< 3gpp-sbi-origination-timestamp: Sun, 04 Aug 2019 08:49:37.845 GMT'],
    'unknown-header': ['< 3gpp-sbi-bindng: a', '3gp-sbi-binding: a', 'Sever: a', '"3gpp-sbi-none": "a"'],
    'not-a-header': ['3gpp-sbi-binding bl=nf-set', 'some words'],
  };
  for (const [kind, lines] of Object.entries(kinds))
    for (const line of lines) assert.equal(explainPasted(line)[0].kind, kind, line);
});

test('each header of a command is judged, and a name inside a value is none', () => {
  const names = (line) => explainPasted(line).map(({ name, value }) => `${name}=${value}`);
  assert.deepEqual(names("curl -H 'via: 2.0 a' -H '3gpp-sbi-max-rsp-time: 5' a"), [
    'via=2.0 a',
    '3gpp-Sbi-Max-Rsp-Time=5',
  ]);
  assert.deepEqual(names('Header: server: a via: b'), ['server=a via: b']);
});

test('every encoding and line end gives the same lines, however the input is cut', async () => {
  const lines = ['via: é', '', 'server: b'];
  for (const end of ['\n', '\r\n', '\r']) {
    for (const text of ['', '\ufeff'].map((mark) => mark + lines.join(end) + end)) {
      for (const bytes of [Buffer.from(text), Buffer.from(text, 'utf16le'), Buffer.from(text, 'utf16le').swap16()]) {
        for (const chunks of [[bytes], [...bytes].map((byte) => Buffer.of(byte))]) {
          const read = [];
          for await (const line of linesOf(chunks)) read.push(line);
          assert.deepEqual(read, lines, JSON.stringify(text));
        }
      }
    }
  }
});

function header(input) {
  const { child, ended } = start(['header']);
  child.stdin.on('error', () => undefined).end(input);
  return ended;
}

test('a pasted block exits with 0 and names no violation, and an endless line is refused', async () => {
  const block = [':method: GET', 'accept: a/b', '  3gpp-sbi-max-rsp-time: 10', '3gpp-Sbi-Etags: a="1"'];
  assert.deepEqual(await header(Buffer.from(`\ufeff${block.join('\r')}`, 'utf16le')), {
    code: 0,
    output:
      '3gpp-Sbi-Max-Rsp-Time: well-formed (5.2.3.3.3)\n  10\n3gpp-Sbi-Etags: defined in TS 29.504, not in TS 29.500, so not judged\n',
  });
  const { code, output } = await header('a'.repeat(2 ** 21));
  assert.match(output, /^error: A line of the input is longer than 1 MiB/);
  assert.equal(code, 2);
});
