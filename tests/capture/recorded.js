import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Analysis } from '../../dist/harness/capture/analysis.js';

import { resultsOf } from '../../dist/harness/capture/results.js';
import { Tshark } from '../../dist/harness/capture/tshark.js';

/** Plays runs of the suite in a new network namespace, and leaves their real traffic and TLS keys in the folder. */
export function record(folder, jobs) {
  writeFileSync(join(folder, 'jobs.json'), JSON.stringify(jobs));
  writeFileSync(join(folder, 'keys'), '');
  const recorder = fileURLToPath(new URL('recorder.js', import.meta.url));
  const env = { ...process.env, SSLKEYLOGFILE: join(folder, 'keys') };
  execFileSync('unshare', ['--net', process.execPath, recorder, folder], { env, stdio: 'inherit' });
}

/** Judges the packets of each run by themselves. `missed` is what the live run found, and `results` what its capture gives. */
export async function judgeRecorded(folder) {
  const played = JSON.parse(readFileSync(join(folder, 'played.json'), 'utf8'));
  let analyses;
  const input = { files: [join(folder, 'wire.pcapng')], keyLog: join(folder, 'keys') };
  const problem = await new Tshark(input).read(() => {
    analyses = played.map(() => new Analysis({}));
    return (packet) => analyses[played.findLastIndex(({ from }) => from <= packet.time)]?.take(packet);
  });
  return played.map((job, index) => {
    analyses[index].end();
    const reading = { ...input, problem, startedAt: new Date().toISOString(), arguments: [], failOn: 'shall' };
    return { ...job, results: resultsOf(analyses[index], reading) };
  });
}
