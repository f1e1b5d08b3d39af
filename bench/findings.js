import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort, start } from '../tests/support/cli.js';
import { measured, suiteRun } from './runs.js';

/** About as many findings as a real SCP gets, and none of them makes a case wait. */
const FAULTS = `drops-binding drops-correlation drops-discovery-factors drops-response-info keeps-cache-key
  keeps-relative-location keeps-routing-binding no-match-is-504 no-server-header no-via-on-errors no-via-on-requests
  nrf-failure-is-500 producer-id-is-a-bare-uuid unreachable-is-500`.split(/\s+/);

const OWN_CODE = /\/dist\/(harness\/results\/findings\/|reports\/(pcap\/|finding|exchange|ticket|areas))/;

/** The time during which the code of findings and captures was on the stack, its writing of files included. */
function ownSeconds({ nodes, samples, timeDeltas }) {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const own = new Set(nodes.filter(({ callFrame }) => OWN_CODE.test(callFrame.url)).map(({ id }) => id));
  for (const id of own) for (const child of byId.get(id).children ?? []) own.add(child);
  if (own.size === 0) throw new Error('The profile shows none of the code that is to be measured.');
  return samples.reduce((sum, id, index) => sum + (own.has(id) ? timeDeltas[index] : 0), 0) / 1e6;
}

/** A run against a faulty SCP, under Node's profiler. No flag turns findings off, so their share is read from that. */
export function findingsRun(folder) {
  const { args } = suiteRun(folder, 1);
  return async () => {
    const nrfPort = await freePort();
    const faults = FAULTS.flatMap((fault) => ['--fault', fault]);
    const scp = start(['reference', 'scp', '--port', 0, '--nrf', `http://127.0.0.1:${nrfPort}`, ...faults]);
    try {
      const [, url] = await scp.said(/listening on (\S+)/);
      const profiled = [
        '--cpu-prof',
        '--cpu-prof-name=run.cpuprofile',
        ...args,
        '--scp',
        url,
        '--nrf-port',
        `${nrfPort}`,
      ];
      const { seconds, findings } = measured(folder, profiled, 1);
      const share = ownSeconds(JSON.parse(readFileSync(join(folder, 'run.cpuprofile'), 'utf8'))) / seconds;
      return { seconds, findings, share };
    } finally {
      scp.child.kill();
      await scp.ended;
    }
  };
}
