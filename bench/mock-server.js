// Serves one UDM read, as a mock with its journal or as bare node:http2, and tells its parent where.
import { once } from 'node:events';
import { createServer } from 'node:http2';
import { Journal, MAX_JOURNAL_EXCHANGES } from '../dist/harness/lab/journal.js';
import { Lab } from '../dist/harness/lab/lab.js';
import { resolveTarget } from '../dist/harness/target/target.js';
import { OPERATIONS, operationPath } from '../dist/mocks/operations.js';
import { Producer } from '../dist/mocks/producer.js';

const SUPI = 'imsi-001010000000001';
const operation = OPERATIONS['nudm-sdm/get-am-data'];

async function mock() {
  const lab = await Lab.start(resolveTarget({}));
  const [apiRoot] = lab.openRoots;
  const producer = new Producer(
    { apiRoot, services: ['nudm-sdm'], oauth2: 'off', requires: [] },
    SUPI,
    lab.signer.publicKey,
  );
  const peers = new Map([[apiRoot.origin, { name: 'udm', answer: (request) => producer.answer(request) }]]);
  const scene = { journal: new Journal(), markers: [SUPI], peers };
  lab.enter(scene);
  // A full journal stops recording, so it is replaced in time, as the next case would do.
  lab.watcher = () => {
    if (scene.journal.exchanges.length > MAX_JOURNAL_EXCHANGES / 2) scene.journal = new Journal();
  };
  return apiRoot.origin;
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
