import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import { run, scratch } from '../support/cli.js';

// What NODE_USE_ENV_PROXY=1 does to fetch from Node 24 on, for the versions before it.
const PRELOAD = `const undici = require(${JSON.stringify(createRequire(import.meta.url).resolve('undici'))});
undici.setGlobalDispatcher(new undici.EnvHttpProxyAgent());`;

test("neither the channel to Playwright's worker nor a trigger goes to a proxy", async (t) => {
  const seen = [];
  const proxy = createServer().on('connection', (socket) => seen.push(socket.destroy()));
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  t.after(() => proxy.close());
  const url = `http://127.0.0.1:${proxy.address().port}`;
  const NODE_OPTIONS = `--require ${JSON.stringify(join(scratch(t, { 'proxy.cjs': PRELOAD }), 'proxy.cjs'))}`;
  const env = { PATH: process.env.PATH, NODE_OPTIONS, NODE_USE_ENV_PROXY: '1', HTTP_PROXY: url, HTTPS_PROXY: url };
  // The built-in consumer is driven by HTTP triggers.
  const { code, output } = await run(t, ['--grep', 'consumer.correlation'], { env });
  assert.deepEqual([code, seen.length], [0, 0], output);
});
