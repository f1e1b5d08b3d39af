// Runs inside a network namespace of its own: plays the jobs of FOLDER/jobs.json while dumpcap captures its loopback.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createAuthority, issueCertificate } from '../../dist/mocks/certificates.js';
import { serve } from '../support/cli.js';
import { examine, unmet } from '../support/examine.js';

const [folder] = process.argv.slice(2);
const capture = join(folder, 'wire.pcapng');
const [NRF_PORT, SCP_PORT, CLOSED_PORT] = [7778, 7777, 9];

/** The reference SCP in a process of its own, with TLS on every hop. */
async function withTls(cleanUps) {
  const authority = await createAuthority();
  const { certificate, key } = await issueCertificate(authority, 'both', ['127.0.0.1']);
  const pem = [`--tls-certificate=${certificate}`, `--tls-key=${key}`, `--tls-ca=${authority.certificate}`];
  const words = ['reference', 'scp', '--port', SCP_PORT, '--nrf', `https://127.0.0.1:${NRF_PORT}`, ...pem];
  const { url } = await serve({ after: (cleanUp) => cleanUps.push(cleanUp) }, words);
  return { scp: { url }, lab: { nrfPort: NRF_PORT }, tls: { ca: authority.certificate, certificate, key } };
}

/** With `until`, it stops at the first case that misses one of those requirements. */
async function play({ cases, until = [], tls, ...options }) {
  const cleanUps = [];
  const from = Date.now();
  const drive = async (run) => {
    const ids = run.plan.cases.filter(({ waits }) => !waits).map(({ id }) => id);
    for (const id of cases?.filter((one) => ids.includes(one)) ?? ids)
      if (unmet(await run.runCase(id)).some(({ requirement }) => until.includes(requirement))) break;
  };
  const results = await examine({ ...options, drive, file: tls ? await withTls(cleanUps) : {} });
  for (const cleanUp of cleanUps) await cleanUp();
  await sleep(5);
  const missed = [...new Set(results.cases.flatMap(unmet).map(({ requirement }) => requirement))];
  return { from, to: Date.now(), missed, address: new URL(results.target.systems[0].address).host };
}

/** dumpcap gets packets late and in batches. Once it has counted a knock, it has all that came before. */
async function caughtUp(dumpcap) {
  await sleep(1200);
  dumpcap.stderr.read();
  const knock = setInterval(() => connect(CLOSED_PORT, '127.0.0.1').on('error', () => undefined), 100);
  for (let reports = 0; reports < 3; reports++) {
    await once(dumpcap.stderr, 'readable');
    dumpcap.stderr.read();
  }
  clearInterval(knock);
}

execFileSync('ip', ['link', 'set', 'lo', 'up']);
const dumpcap = spawn('dumpcap', ['-i', 'lo', '-B', '64', '-w', capture]);
try {
  for (let said = ''; !said.includes('File:'); said += dumpcap.stderr.read() ?? '')
    await once(dumpcap.stderr, 'readable');
  const played = [];
  for (const job of JSON.parse(readFileSync(join(folder, 'jobs.json'), 'utf8')))
    played.push({ ...job, ...(await play(job)) });
  await caughtUp(dumpcap);
  writeFileSync(join(folder, 'played.json'), JSON.stringify(played));
} finally {
  dumpcap.kill();
  await once(dumpcap, 'exit');
}
