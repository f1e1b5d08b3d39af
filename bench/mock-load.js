import { fork } from 'node:child_process';
import { once } from 'node:events';
import { connect } from 'node:http2';

const WARM_UP = 5000;
const REQUESTS = 30_000;
const AT_ONCE = 64;

/** Loads a server, in a process of its own, over one loopback connection. */
export async function requestsPerSecond(kind) {
  const server = fork(new URL('./mock-server.js', import.meta.url), [kind]);
  const [{ origin, path }] = await once(server, 'message');
  const session = connect(origin);
  async function send(count) {
    let left = count;
    const worker = async () => {
      while (left-- > 0) {
        const stream = session.request({ ':path': path, 'user-agent': 'AMF-bench' }).resume();
        const [[headers]] = await Promise.all([once(stream, 'response'), once(stream, 'end')]);
        if (headers[':status'] !== 200) throw new Error(`The ${kind} server answered ${headers[':status']}`);
      }
    };
    await Promise.all(Array.from({ length: AT_ONCE }, worker));
  }
  try {
    await send(WARM_UP);
    const started = performance.now();
    await send(REQUESTS);
    return { rate: (REQUESTS * 1000) / (performance.now() - started) };
  } finally {
    session.destroy();
    server.kill();
  }
}
