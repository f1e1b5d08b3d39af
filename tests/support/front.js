import { startReferenceScp } from '../../dist/mocks/reference/scp/server.js';
import { apiRootAt } from '../../dist/sbi/api-root.js';
import { Http2Client } from '../../dist/sbi/http2-client.js';
import { listen } from '../../dist/sbi/http2-server.js';
import { freePort } from './cli.js';

/** A reference SCP behind a front. `serve(request, pass)` answers for it. Returns a target file's content. */
export async function behindFront(t, serve = (_, pass) => pass(), behaviour = {}) {
  const nrfPort = await freePort();
  const scp = await startReferenceScp({ port: 0, nrf: apiRootAt('http', '127.0.0.1', nrfPort), ...behaviour });
  const client = new Http2Client();
  const front = await listen({ host: '127.0.0.1', port: 0 }, (request) =>
    serve(request, (sent = request) => client.send(scp.apiRoot.origin, sent, 30_000)),
  );
  t.after(async () => {
    client.close();
    await Promise.all([front.close(), scp.stop()]);
  });
  return { scp: { url: `http://127.0.0.1:${front.port}` }, lab: { nrfPort } };
}
