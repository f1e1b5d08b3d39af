import { join } from 'node:path';
import { CLOSED_PORTS, OPEN_PORTS } from '../harness/lab/ports.js';
import type { LabTls } from '../harness/lab/tls.js';
import type { Target } from '../harness/target/target.js';
import { apiRootAt } from '../sbi/api-root.js';
import { printable } from '../sbi/headers/index.js';

/** What the SCP and the firewalls need to know about the lab. */
export function setupLines({ lab, plmn }: Target, tls: LabTls | undefined): string[] {
  const { advertise, nrfPort, firstPort } = lab;
  const folder = tls?.generated?.folder;
  const range = (first: number, count: number): string => `${first}-${first + count - 1}`;
  const lines = [
    'Set on the SCP:',
    `  NRF                    ${apiRootAt(tls?.server ? 'https' : 'http', advertise, nrfPort).origin}${lab.nrf?.prefix ?? ''}`,
    `  PLMN                   ${plmn.mcc}-${plmn.mnc}`,
    folder && `  CA to trust            ${join(folder, 'ca.pem')}`,
    folder &&
      `  Certificate and key    ${join(folder, 'system.pem')} and system-key.pem, or its own with their CA as tls.ca`,
    firstPort && `Open from the SCP to ${advertise}:`,
    firstPort && `  TCP ${nrfPort} and ${range(firstPort, OPEN_PORTS + CLOSED_PORTS)}`,
    firstPort &&
      `  (${range(firstPort + OPEN_PORTS, CLOSED_PORTS)} play NFs that are down: they must refuse connections, not drop them)`,
  ];
  return lines.flatMap((line) => (line ? printable(line) : []));
}
