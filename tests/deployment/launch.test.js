import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { accepts } from '../../dist/harness/target/launch/launch.js';
import { apiRootAt } from '../../dist/sbi/api-root.js';
import { bin, freePort, run, scratch, start } from '../support/cli.js';
import { EVERY_HOP, targetFile } from '../support/targets.js';
import { startEngine } from './engine-stand-in.js';

const isOpen = (port) => accepts(apiRootAt('http', '127.0.0.1', port), 1000);
const scpArguments = (port) => ['--port', port, '--nrf', '<nrf.apiRoot>'];
const container = (port, more) => ({
  image: 'reference-scp',
  port,
  arguments: scpArguments(port),
  ready: { log: 'is listening' },
  ...more,
});
const command = (port) => ({
  url: `http://127.0.0.1:${port}`,
  command: { run: [process.execPath, bin, 'reference', 'scp', ...scpArguments(port)] },
});

test('a command is started with the lab addresses, tested, logged and stopped', async (t) => {
  const port = await freePort();
  const { code, output, results } = await run(t, [...targetFile(t, { scp: command(port) }), ...EVERY_HOP]);
  assert.equal(code, 0, output);
  assert.match(results.target.systems[0].log, /is listening/);
  assert.equal(await isOpen(port), false);
});

test('a command that cannot start, or ends early, is exit 2 with its last words', async (t) => {
  for (const [argv, message] of [
    [['no-such-program'], /"no-such-program" could not be started \(it does not exist\)/],
    [
      [process.execPath, '-e', 'console.error("bad config"); process.exit(4)'],
      /ended with exit code 4 before it was ready[\s\S]*bad config/,
    ],
    [['echo', '<nrf.apiroot>'], /Did you mean "nrf\.apiRoot"/],
  ]) {
    const { code, output } = await run(
      t,
      targetFile(t, { scp: { url: `http://127.0.0.1:${await freePort()}`, command: { run: argv } } }),
    );
    assert.match(output, message);
    assert.equal(code, 2);
  }
});

test('an image is started with its environment and files, tested, logged and removed', async (t) => {
  const [engine, port] = [await startEngine(t), await freePort()];
  const spec = container(port, {
    env: { NRF: '<nrf.apiRoot>', PASSWORD: `$\{SCP_PASSWORD}` },
    files: { '/etc/scp.xml': 'scp.xml' },
  });
  const target = targetFile(
    t,
    { scp: { container: spec }, lab: { nrfPort: await freePort() } },
    { 'scp.xml': '<port><nrf.port></port>' },
  );
  const { code, output, results } = await run(t, [...target, ...EVERY_HOP], {
    env: { ...engine.env, SCP_PASSWORD: 'hunter2-hunter2' },
  });
  assert.equal(code, 0, output);
  const nrf = engine.created.Cmd.at(-1);
  assert.deepEqual(engine.created.Env, [`NRF=${nrf}`, 'PASSWORD=hunter2-hunter2']);
  assert.equal(readFileSync(join(engine.root, 'etc/scp.xml'), 'utf8'), `<port>${new URL(nrf).port}</port>`);
  assert.equal(engine.created.HostConfig.NetworkMode, 'host');
  assert.match(results.target.systems[0].log, /is listening/);
  assert.ok(engine.removed);
});

test('on a bridge, the port is published and the host is named', async (t) => {
  const engine = await startEngine(t);
  const scp = { container: container(await freePort(), { network: 'bridge' }) };
  const unbound = await run(t, targetFile(t, { scp }), { env: engine.env });
  assert.match(unbound.output, /target\.yaml:\d+: a container on a bridge cannot reach loopback/);
  const { code, output } = await run(
    t,
    [...targetFile(t, { scp, lab: { bind: '127.0.0.1', advertise: '127.0.0.1' } }), ...EVERY_HOP],
    { env: engine.env },
  );
  assert.equal(code, 0, output);
  assert.deepEqual(engine.created.HostConfig.ExtraHosts, ['host.docker.internal:host-gateway']);
});

test('Ctrl-C removes the container, and stops the command', async (t) => {
  const [engine, port] = [await startEngine(t), await freePort()];
  for (const scp of [{ container: container(port) }, command(port)]) {
    const running = start(['run', '--no-html', '--out', scratch(t), ...targetFile(t, { scp })], { env: engine.env });
    await running.said(/pass +scp\./);
    running.child.kill('SIGINT');
    assert.equal((await running.ended).code, 3);
    assert.equal(await isOpen(port), false);
  }
  assert.ok(engine.removed);
});

test("a clean-up image that cannot be pulled is not blamed on the SCP's", async (t) => {
  const engine = await startEngine(t);
  const { code, output } = await run(
    t,
    [...targetFile(t, { scp: { container: container(await freePort()) } }), ...EVERY_HOP],
    {
      env: { ...engine.env, TESTCONTAINERS_RYUK_DISABLED: '' },
    },
  );
  assert.match(output, /warning: The clean-up container of testcontainers did not start/);
  assert.equal(code, 0, output);
  assert.ok(engine.removed);
});

test('an unknown image is exit 2', async (t) => {
  const { code, output } = await run(
    t,
    targetFile(t, { scp: { container: { image: 'unknown', port: await freePort() } } }),
    { env: (await startEngine(t)).env },
  );
  assert.match(output, /The image "unknown" cannot be started/);
  assert.equal(code, 2);
});

test('with no engine, the user gets one sentence', async (t) => {
  // Hides the usual sockets from the library, so that this holds on a host that has an engine too.
  const folder = scratch(t, {
    'no-sockets.cjs': `const fs = require('node:fs');
      const { existsSync } = fs;
      fs.existsSync = (path) => !String(path).endsWith('.sock') && existsSync(path);`,
  });
  const env = {
    PATH: process.env.PATH,
    HOME: folder,
    NODE_OPTIONS: `--require ${JSON.stringify(join(folder, 'no-sockets.cjs'))}`,
  };
  const { code, output } = await run(t, targetFile(t, { scp: { container: container(await freePort()) } }), { env });
  assert.match(output, /^error: No container engine answers.*DOCKER_HOST\.\n$/);
  assert.equal(code, 2);
});
