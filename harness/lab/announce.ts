import { lookup } from 'node:dns/promises';
import type { Nrf } from '../../mocks/nrf/nrf.js';
import type { Notification, StatusEvent } from '../../mocks/nrf/subscriptions.js';
import { type ApiRoot, hostOf, parseApiRoot } from '../../sbi/api-root.js';
import { isSuccess, type Request } from '../../sbi/message.js';
import type { NfProfile } from '../../sbi/profile.js';
import { type Exchange, NRF } from './journal.js';

/** What it takes of the lab to send notifications. */
interface Sender {
  nrf: Nrf;
  systemHosts: string[];
  send(from: string, origin: string, request: Request): Promise<Exchange>;
}

/** The suite contacts only hosts that the target names, whatever URI a subscriber gave. */
async function isSystemHost({ systemHosts }: Sender, root: ApiRoot): Promise<boolean> {
  const host = hostOf(root);
  if (systemHosts.includes(host)) return true;
  const known = await Promise.all(systemHosts.map((name) => lookup(name, { all: true }).catch(() => [])));
  return known.flat().some(({ address }) => address === host);
}

async function notify(lab: Sender, { subscriptionId, uri, content, inherited }: Notification): Promise<boolean> {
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
  const listened = response !== undefined && isSuccess(response.status);
  if (inherited && response?.status === 404 && content.event === 'NF_REGISTERED')
    lab.nrf.subscriptions.remove(subscriptionId);
  // A subscriber that never answers would cost every later case a timeout.
  else if (failure?.kind === 'timeout') lab.nrf.subscriptions.mute(subscriptionId);
  return listened;
}

/** Waits until the subscribers have been told. True when one listened. */
export async function deliver(lab: Sender, notifications: Notification[]): Promise<boolean> {
  return (await Promise.all(notifications.map((notification) => notify(lab, notification)))).includes(true);
}

/** Registers or deregisters profiles, and delivers the notifications. */
export function announce(lab: Sender, event: StatusEvent, profiles: NfProfile[]): Promise<boolean> {
  return deliver(
    lab,
    profiles.flatMap((profile) => lab.nrf.change(event, profile)),
  );
}
