// Serves one UDM read, as a mock with its journal or as bare node:http2, and tells its parent where.
import { once } from 'node:events';
import { createServer } from 'node:http2';
import { Identities } from '../dist/harness/lab/identities.js';
import { MAX_JOURNAL_EXCHANGES } from '../dist/harness/lab/journal.js';
import { Lab } from '../dist/harness/lab/lab.js';
import { playCase } from '../dist/harness/lab/player.js';
import { mockPeersOf } from '../dist/harness/roles/scp/answers.js';
import { peersOf } from '../dist/harness/roles/scp/peers.js';
import { resolveTarget } from '../dist/harness/target/target.js';
import { OPERATIONS, operationPath } from '../dist/mocks/operations.js';

const SUPI = 'imsi-001010000000001';
const STEP = { send: 'nudm-sdm/get-am-data' };
const operation = OPERATIONS[STEP.send];

async function mock() {
  const lab = await Lab.start(resolveTarget({}));
  const around = peersOf({ steps: [STEP] }, new Identities(lab.target.plmn, { supi: SUPI }), lab, lab.target);
  // A full journal stops recording, so the case is ended in time and the next one begun.
  const untilHalfFull = ({ journal }) =>
    new Promise((resolve) => {
      lab.watcher = () => journal.exchanges.length > MAX_JOURNAL_EXCHANGES / 2 && resolve();
    });
  const setup = { peers: mockPeersOf(lab, around), markers: [SUPI], placeholders: () => new Map(), act: untilHalfFull };
  const playOn = () => playCase(lab, { steps: [STEP] }, setup, { signal: new AbortController().signal }).then(playOn);
  playOn();
  return around.peers[0].apiRoot.origin;
}

async function bare() {
  const body = Buffer.from(JSON.stringify(operation.answer()));
  const server = createServer().on('stream', (stream) => {
    stream.respond({ ':status': 200, 'content-type': 'application/json', 'cache-control': 'no-store' });
    stream.end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

process.on('disconnect', () => process.exit());
process.send({ origin: await { mock, bare }[process.argv[2]](), path: operationPath(operation, SUPI) });
