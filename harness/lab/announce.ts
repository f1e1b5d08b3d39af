import { lookup } from 'node:dns/promises';
import type { Notification, StatusEvent } from '../../mocks/nrf/subscriptions.js';
import { type ApiRoot, hostOf, parseApiRoot } from '../../sbi/api-root.js';
import { isSuccess } from '../../sbi/message.js';
import type { NfProfile } from '../../sbi/profile.js';
import { NRF } from './journal.js';
import type { Lab } from './lab.js';

/** The suite contacts only hosts that the target names, whatever URI a subscriber gave. */
async function isSystemHost({ systemHosts }: Lab, root: ApiRoot): Promise<boolean> {
  const host = hostOf(root);
  if (systemHosts.includes(host)) return true;
  const known = await Promise.all(systemHosts.map((name) => lookup(name, { all: true }).catch(() => [])));
  return known.flat().some(({ address }) => address === host);
}

async function notify(lab: Lab, { subscriptionId, uri, content }: Notification): Promise<boolean> {
  const root = parseApiRoot(uri);
  if (!root || !(await isSystemHost(lab, root))) return false;
  const { pathname, search } = new URL(uri);
  const { failure, response } = await lab.send(NRF, root.origin, {
    method: 'POST',
    authority: root.authority,
    path: pathname + search,
    headers: [
      ['user-agent', 'NRF-sbi-conform'],
      ['content-type', 'application/json'],
      ['3gpp-sbi-callback', 'Nnrf_NFManagement_NFStatusNotify'],
    ],
    body: Buffer.from(JSON.stringify(content)),
  });
  // A subscriber that never answers would cost every later case a timeout.
  if (failure?.kind === 'timeout') lab.nrf.subscriptions.remove(subscriptionId);
  return response !== undefined && isSuccess(response.status);
}

/** Registers or deregisters profiles, and waits until the subscribers have been told. True when one listened. */
export async function announce(lab: Lab, event: StatusEvent, profiles: NfProfile[]): Promise<boolean> {
  const notifications = profiles.flatMap((profile) => lab.nrf.change(event, profile));
  return (await Promise.all(notifications.map((notification) => notify(lab, notification)))).includes(true);
}
