import { UNUSED_ADDRESS } from '../../../mocks/peer.js';
import { portOf } from '../../../sbi/api-root.js';
import { listen } from '../../../sbi/http2-server.js';
import { emptyResponse } from '../../../sbi/responses.js';
import type { Lab } from '../../lab/lab.js';

/** Whether the lab's ports are closed at a second loopback address of the SCP's host. Listening once proves it. */
export async function hasSecondAddress({ openRoots }: Lab): Promise<boolean> {
  if (!openRoots.every(({ origin }) => origin.startsWith('http://127.0.0.1:'))) return false;
  const probes = await Promise.allSettled(
    openRoots.map(async (root) =>
      (await listen({ host: UNUSED_ADDRESS, port: portOf(root) }, () => emptyResponse(503))).close(),
    ),
  );
  return probes.every(({ status }) => status === 'fulfilled');
}
