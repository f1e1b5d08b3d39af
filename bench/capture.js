import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { tsharkArguments } from '../dist/harness/capture/tshark.js';
import { pcapHeader, pcapRecords, Wire } from '../tests/capture/wire.js';
import { inProject, measured } from './runs.js';

const OVERLAPPING = 10;

/** An AMF's requests through an SCP to a UDM, each for another subscriber. Both legs count as requests. */
function writeCapture(file, requests) {
  const wire = new Wire();
  const [scp, udm] = [wire.connect('10.0.0.1', '10.0.0.5:80'), wire.connect('10.0.0.5', '10.0.0.2:80')];
  const guami = { plmnId: { mcc: '001', mnc: '01' }, amfId: '010041' };
  writeFileSync(file, pcapHeader());
  for (let done = 0; done < requests / 2; done += OVERLAPPING) {
    const answers = Array.from({ length: OVERLAPPING }, (_, index) => {
      const supi = `imsi-00101${String(done + index).padStart(10, '0')}`;
      const path = `/nudm-uecm/v1/${supi}/registrations/amf-3gpp-access`;
      const headers = { 'user-agent': 'AMF', accept: 'application/json', '3gpp-sbi-correlation-info': supi };
      const body = {
        amfInstanceId: '4c5a7f62-1b3d-4e8f-9a0b-1c2d3e4f5a6b',
        deregCallbackUri: `http://10.0.0.1/callback/${supi}`,
        guami,
        ratType: 'NR',
      };
      const legs = [
        scp.request(`PUT ${path}`, { ...headers, '3gpp-sbi-target-apiroot': 'http://10.0.0.2' }, body),
        udm.request(`PUT ${path}`, { ...headers, via: '2.0 SCP-scp1.example.org' }, body),
      ];
      return () => {
        for (const answer of legs.toReversed()) answer(201, { location: `http://10.0.0.2${path}` }, body);
      };
    });
    for (const answer of answers) answer();
    appendFileSync(file, pcapRecords(wire.packets.splice(0)));
  }
}

/** The whole command on a capture of so many requests, and tshark alone with the same flags. */
export function captureRuns(folder, requests) {
  mkdirSync(folder, { recursive: true });
  const file = join(folder, 'wire.pcap');
  writeCapture(file, requests);
  return {
    command: () => measured(folder, [inProject('dist/cli/main.js'), 'capture', file, '--no-html', '--out', 'out']),
    tshark: () => {
      const started = performance.now();
      const { status } = spawnSync('tshark', tsharkArguments(file), { stdio: 'ignore' });
      if (status !== 0) throw new Error('tshark is missing, or failed.');
      return { seconds: (performance.now() - started) / 1000 };
    },
  };
}
