import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { test } from 'node:test';
import { cli, scratch, start } from '../support/cli.js';
import { needsNamespaces } from '../support/prerequisites.js';
import { EVERY_HOP, generatedTlsFlags, targetFile } from '../support/targets.js';

/** Two hosts on one cable, with names. Neither has a route to anything else. */
function twoHosts(t) {
  const [lab, scp] = ['lab', 'scp'].map((name) => `sbi-${name}-${process.pid}`);
  const ip = (command) => execFileSync('ip', command.split(' '));
  for (const namespace of [lab, scp]) {
    ip(`netns add ${namespace}`);
    t.after(() => spawnSync('ip', ['netns', 'delete', namespace]));
  }
  ip(`-n ${lab} link add wire type veth peer name wire netns ${scp}`);
  for (const [index, namespace] of [lab, scp].entries()) {
    for (const command of [
      `address add 192.0.2.${index + 1}/24 dev wire`,
      `address add 2001:db8::${index + 1}/64 dev wire nodad`,
      'link set wire up',
      'link set lo up',
    ]) {
      ip(`-n ${namespace} ${command}`);
    }
  }
  const hosts = join(
    scratch(t, { hosts: '127.0.0.1 localhost\n192.0.2.1 lab.example.test\n192.0.2.2 scp.example.test\n' }),
    'hosts',
  );
  // "ip netns exec" gives the process its own mounts, so this hosts file stays inside it.
  const on = (namespace) => ({
    prefix: ['ip', 'netns', 'exec', namespace, 'sh', '-c', 'mount --bind "$0" /etc/hosts && exec "$@"', hosts],
  });
  return { onLab: on(lab), onScp: on(scp), lab };
}

async function startScp(t, onScp, ...flags) {
  const scp = start(['reference', 'scp', '--port', 7777, ...flags], onScp);
  t.after(() => scp.child.kill() && scp.ended);
  await scp.said(/listening/);
}

test('an SCP on another host, by name, with a prefix and mutual TLS', needsNamespaces(), async (t) => {
  const { onLab, onScp, lab } = twoHosts(t);
  const cwd = scratch(t);
  await cli(
    [
      'init',
      '--scp',
      'https://scp.example.test:7777/a/b',
      '--advertise',
      'lab.example.test',
      '--bind',
      '0.0.0.0',
      '--mutual',
    ],
    { ...onLab, cwd },
  );
  const tls = generatedTlsFlags(cwd);
  await startScp(
    t,
    onScp,
    '--host',
    'scp.example.test',
    '--prefix',
    '/a/b',
    '--nrf',
    'https://lab.example.test:7778',
    '--style',
    'learning',
    ...tls,
  );
  const running = start(['run', '--target', 'target.yaml', '--no-html', '--profile', 'model-d'], { ...onLab, cwd });
  await running.said(/pass +scp\./);
  const listening = execFileSync('ip', ['netns', 'exec', lab, 'ss', '-Hltn'], { encoding: 'utf8' }).match(/\S+:\d+/g);
  const exposed = listening
    .filter((address) => !address.startsWith('127.0.0.1:'))
    .map((address) => Number(address.split(':')[1]));
  assert.deepEqual(
    exposed.sort(),
    [7778, 7779, 7780, 7781, 7782, 7783, 7784, 7785, 7786],
    'only the mocks leave loopback',
  );
  const { code, output } = await running.ended;
  assert.equal(code, 0, output);
});

test('an SCP on another host, over IPv6', needsNamespaces(), async (t) => {
  const { onLab, onScp } = twoHosts(t);
  const cwd = scratch(t);
  assert.match(
    (await cli(['init', '--scp', 'http://[2001:db8::2]:7777'], { ...onLab, cwd })).output,
    /NRF +http:\/\/\[2001:db8::1\]:7778/,
  );
  await startScp(t, onScp, '--host', '2001:db8::2', '--nrf', 'http://[2001:db8::1]:7778');
  const { code, output } = await cli(['run', '--target', 'target.yaml', '--no-html', '--profile', 'model-d'], {
    ...onLab,
    cwd,
  });
  assert.equal(code, 0, output);
});

test(
  'the doctor names a host that does not resolve, and mocks that the SCP cannot reach',
  needsNamespaces(),
  async (t) => {
    const { onLab, onScp } = twoHosts(t);
    const target = (url, lab) =>
      targetFile(t, { scp: { url }, lab: { nrfPort: 7778, ...lab }, timeouts: { readySeconds: 0.5 } });
    assert.match(
      (await cli(['doctor', ...target('http://nobody.example.test:7777')], onLab)).output,
      /first hop that fails: name resolution/,
    );
    await startScp(t, onScp, '--host', '192.0.2.2', '--nrf', 'http://192.0.2.1:7778');
    const url = 'http://192.0.2.2:7777';
    assert.match((await cli(['doctor', ...target(url)], onLab)).output, /first hop that fails: SCP to mock NRF/);
    const { output } = await cli(['doctor', ...target(url, { bind: '0.0.0.0', advertise: '127.0.0.1' })], onLab);
    assert.match(output, /check lab\.advertise[\s\S]*first hop that fails: SCP to mock producer/);
    const { code } = await cli(
      ['run', '--no-html', '--out', scratch(t), ...target(url, { advertise: '192.0.2.1' }), ...EVERY_HOP],
      onLab,
    );
    assert.equal(code, 0);
  },
);
