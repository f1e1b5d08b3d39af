import assert from 'node:assert/strict';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { StandIns } from '../../dist/harness/capture/stand-ins.js';
import { multipart } from '../../dist/sbi/multipart.js';
import { cli, scratch } from '../support/cli.js';
import { needsCommand } from '../support/prerequisites.js';
import { pcapOf, Wire } from './wire.js';

const tshark = needsCommand('tshark');
const PRIVATE = {
  imsi: '262019876543210',
  msisdn: '4915112345678',
  key: 'a1b2c3d4e5f60718293a4b5c6d7e8f90',
  token: 'eyJhbGciOiJFUzI1NiJ9.eyJzdWIiOiJzb21lb25lIn0.c2lnbmF0dXJl',
  nas: 'identity-in-nas',
  address: '10.45.7.99',
};

/** Each answer is a 201 without Location, so each is shown. */
function packets() {
  const wire = new Wire();
  const headers = { 'user-agent': 'AMF', authorization: `Bearer ${PRIVATE.token}` };
  const content = {
    supi: `imsi-${PRIVATE.imsi}`,
    gpsi: `msisdn-${PRIVATE.msisdn}`,
    kseaf: PRIVATE.key,
    ueIpv4Address: PRIVATE.address,
  };
  const json = Buffer.from(JSON.stringify(content));
  const parts = multipart([
    { headers: [['content-type', 'application/json']], body: json },
    { headers: [['content-type', 'application/vnd.3gpp.5gnas']], body: Buffer.from(PRIVATE.nas) },
  ]);
  const packed = { 'content-type': 'application/json', 'content-encoding': 'gzip' };
  wire.connect('10.0.0.1', '10.0.0.2:80').request(`POST /nudm-ueau/v1/${PRIVATE.imsi}/auth-events`, headers, content)(
    201,
    packed,
    gzipSync(json),
  );
  wire
    .connect('10.0.0.1', '10.0.0.3:80')
    .request(
      'POST /nsmf-pdusession/v1/sm-contexts',
      { ...headers, ...Object.fromEntries(parts.headers) },
      parts.body,
    )(201);
  return wire.packets;
}

const capture = (cwd, words, options) => cli(['capture', '--no-html', '--out', 'out', ...words], { cwd, ...options });
const resultsIn = (cwd) => JSON.parse(readFileSync(join(cwd, 'out/results.json'), 'utf8'));

test('files that split a connection give the reports of a run, with no personal data in any', tshark, async (t) => {
  const all = packets();
  const cwd = scratch(t, {
    'a.pcap.gz': gzipSync(pcapOf(all.slice(0, 6))),
    'b.pcap': pcapOf(all.slice(6)),
    'names.yaml': 'nfs:\n  udm-1: { type: udm, addresses: 10.0.0.2 }\n',
  });
  const { code, output } = await capture(cwd, ['b.pcap', 'a.pcap.gz', '--names', 'names.yaml']);
  assert.equal(code, 1, output);
  assert.match(output, /udm-1 +producer +1 +the names file/);
  assert.match(
    output,
    /FAIL udm-1: Sends responses without Location[\s\S]+Wireshark: frame.number==6 or frame.number==7/,
  );
  const files = readdirSync(join(cwd, 'out'), { recursive: true }).map((name) => join(cwd, 'out', name));
  const texts = files.filter((file) => statSync(file).isFile()).map((file) => readFileSync(file, 'latin1'));
  for (const [kind, value] of Object.entries(PRIVATE)) assert.ok(!(output + texts.join()).includes(value), kind);
  const [request, answer] = resultsIn(cwd).cases.find(({ id }) => id === 'producer.messages.answers.udm-1').messages;
  assert.equal(JSON.parse(answer.body).supi, `imsi-${request.line.split('/')[3]}`);
  const statement = readFileSync(join(cwd, 'out/compliance.md'), 'utf8');
  assert.match(statement, /shows only what happened to occur. It passes no profile/);
  assert.equal((await cli(['report', 'out', '--no-html'], { cwd })).code, 1);
  assert.equal(readFileSync(join(cwd, 'out/compliance.md'), 'utf8'), statement);
  assert.match((await capture(cwd, ['out/traffic.pcapng'])).output, /would replace out.traffic.pcapng/);
});

test("a baseline takes one NF's case or a run's, and a cut file gives what came before", tshark, async (t) => {
  const whole = pcapOf(packets());
  const known = (id) => `known:\n  - { case: ${id}, requirement: created-resource-has-its-uri, reason: told }\n`;
  const cwd = scratch(t, {
    'a.pcap': whole,
    'cut.pcap': whole.subarray(0, -10),
    'all.yaml': known('producer.messages.answers'),
    'one.yaml': known('producer.messages.answers.udm-10-0-0-2'),
  });
  assert.equal((await capture(cwd, ['a.pcap', '--baseline', 'all.yaml', '--show-identifiers'])).code, 0);
  const shown = JSON.stringify(resultsIn(cwd));
  assert.deepEqual(
    [PRIVATE.imsi, PRIVATE.key, PRIVATE.token].map((value) => shown.includes(value)),
    [true, false, false],
  );
  const { code, output } = await capture(cwd, ['cut.pcap', '--baseline', 'one.yaml']);
  assert.equal(code, 3, output);
  assert.match(output, /cut short in the middle of a packet.* was judged/);
  assert.deepEqual(
    resultsIn(cwd).findings.map(({ party, known }) => [party, known]),
    [['UDM 10.0.0.2', true]],
  );
});

test('wrong input is told in a sentence', tshark, async (t) => {
  const cwd = scratch(t, {
    'a.pcap': pcapOf([]),
    'a.txt': 'no capture',
    'names.yaml': 'nfs: { a: { addresses: udm.test } }',
  });
  for (const [words, pattern, options] of [
    [['none.pcap'], /Cannot read the capture none.pcap: it does not exist/],
    [['a.txt'], /isn't a capture file.* Name a pcap or pcapng file/],
    [['a.pcap', '--names', 'names.yaml'], /"udm.test" is no IP address/],
    [['a.pcap'], /needs Wireshark's tshark.*apt install tshark/, { env: { PATH: cwd } }],
  ]) {
    const { code, output } = await capture(cwd, words, options);
    assert.deepEqual([code, pattern.test(output)], [2, true], output);
  }
});

test('each kind of identifier and key is replaced, and what only looks like one is kept', () => {
  const standIns = new StandIns();
  const hidden = [
    ['/x/suci-0-262-01-0-0-0-9876543210/y', '9876543210'],
    ['supi=%22imsi-26201987654%22&a=1', '26201987654'],
    ['impu-sip%3Ajane.doe%40ims.example.org', 'jane'],
    ['{"impi":"jane.doe@ims.example.org"}', 'jane'],
    ['nai-janedoe; extid-jd@example.org', 'janedoe'],
    ['{"ipv6Prefix":"2001:db8:cafe::2/128"}', 'cafe'],
    ['{"pei":"imeisv-4370816125816151"}', '43708161'],
    ['{"gpsis":["msisdn-4915112","msisdn-4915113"]}', '49151'],
    ['{"xresStar":"0011223344556677","encOpcKey":"c2VjcmV0"}', /0011|c2Vj/],
    ['{\\"eapPayload\\":\\"AQIDBA==\\"}', 'AQID'],
    ['/ue-authentications/ffc4a791d7548000ec967ba07c738131', 'ffc4a791'],
  ];
  const kept =
    '{"nfInstanceId":"4c5a7f62-1b3d-4e8f-9a0b-123456789012","supportedFeatures":"1f","nfType":"UDM","ipv4Address":"10.0.0.2","exp":1798103114,"op":"add"}';
  for (const text of [kept, ...hidden.map(([one]) => one)]) standIns.study(text);
  for (const [text, secret] of hidden) assert.doesNotMatch(standIns.replace(text), new RegExp(secret));
  assert.equal(standIns.replace(kept), kept);
  assert.notEqual(standIns.replace('imsi-001010000000001'), standIns.replace('imsi-001010000000002'));
});
