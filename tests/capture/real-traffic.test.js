import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { scratch } from '../support/cli.js';
import { needsCommand, needsNamespaces, specDir } from '../support/prerequisites.js';
import { judgeRecorded, record } from './recorded.js';
import { judgeFile, missesIn, timesChecked } from './wire.js';

const tshark = needsCommand('tshark');
const CASES = [
  'scp.tokens.one-other-scope',
  'scp.denial.only-other-scopes-granted',
  'scp.binding.reaches-the-bound-member',
];
const FAULTS = { 'denial-is-401': 'missing-scope-is-denied', 'keeps-routing-binding': 'routing-binding-is-removed' };

test("captures of the suite's own runs give what the runs gave, with TLS too", {
  skip: tshark.skip || needsNamespaces().skip,
}, async (t) => {
  const folder = scratch(t);
  record(folder, [
    { cases: CASES, tls: true },
    ...Object.keys(FAULTS).map((fault) => ({ cases: CASES, faults: [fault] })),
  ]);
  const [clean, ...faulty] = await judgeRecorded(folder);
  assert.deepEqual([clean.results.verdict, clean.results.findings], ['conformant', []]);
  for (const requirement of [...Object.values(FAULTS), 'requests-other-scopes', 'token-fits-the-producer'])
    assert.notEqual(timesChecked(clean.results, requirement), 0, requirement);
  for (const { faults, missed, address, results } of faulty) {
    assert.ok(missed.includes(FAULTS[faults[0]]));
    assert.deepEqual(missesIn(results), [`SCP ${address} ${FAULTS[faults[0]]}`]);
  }
  const [wire, keyed] = [join(folder, 'wire.pcapng'), join(folder, 'keyed.pcapng')];
  execFileSync('editcap', ['--inject-secrets', `tls,${join(folder, 'keys')}`, wire, keyed]);
  const encrypted = async (file) => (await judgeFile(file)).capture.connections.encrypted > 0;
  assert.deepEqual([await encrypted(wire), await encrypted(keyed)], [true, false]);
});

const captures = join(specDir, '../captures');

test('the public captures give their known findings', {
  skip: tshark.skip || (!existsSync(captures) && 'the public captures are missing'),
}, async () => {
  const missed = async (name, requirement) =>
    missesIn(await judgeFile(join(captures, name))).flatMap((miss) =>
      miss.endsWith(requirement) ? miss.slice(0, -requirement.length - 1) : [],
    );
  assert.deepEqual(await missed('open5gs-roaming.pcapng', 'header-grammar'), ['SCP 127.0.1.200']);
  assert.deepEqual(
    (await missed('oai-steering.pcap', 'nrf-request-media-type')).map((party) => party.split(' ')[0]),
    ['AUSF', 'SMF', 'UDM', 'UDR', 'UPF'],
  );
});
