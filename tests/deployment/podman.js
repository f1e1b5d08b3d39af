import { execFile, execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';

export const BASE_IMAGE = 'localhost/base';
/** Inside Podman's namespace. */
export const REGISTRY = '127.0.0.1:5000';

const output = (program, ...words) => execFileSync(program, words, { encoding: 'utf8' }).trim();
const pathOf = (program) => realpathSync(output('sh', '-c', 'command -v "$0"', program));

// The limits are low because a container may not raise them above those of the machine.
const SETTINGS = `[containers]
default_ulimits = ["nofile=4096:4096", "nproc=4096:4096"]
log_driver = "k8s-file"
[engine]
runtime = "runc"
cgroup_manager = "cgroupfs"
events_logger = "file"
`;

// Podman's state in /run and /var/lib, its bridge and its processes all end with these namespaces.
const ISOLATED = ['--net', '--mount', '--pid', '--fork', '--mount-proc', '--kill-child'];
const SERVICE = `ip link set lo up && mount -t tmpfs none /run && mount -t tmpfs none /var/lib &&
  podman system service --time 600 "$0"; exit`;

/** What the Dockerfile needs of an official Node image, made from this machine's programs, since none can be pulled. */
function writeBase(root) {
  const copy = (from, to = from) => cpSync(from, join(root, to), { recursive: true, dereference: true });
  const programs = { '/bin/sh': '/bin/sh', '/usr/bin/env': '/usr/bin/env', '/usr/bin/node': process.execPath };
  for (const [to, from] of Object.entries(programs)) {
    copy(from, to);
    for (const library of output('ldd', from).match(/\/\S+/g)) copy(library);
  }
  copy(dirname(dirname(pathOf('npm'))), '/usr/lib/npm');
  for (const folder of ['etc', 'root', 'tmp']) mkdirSync(join(root, folder));
  writeFileSync(join(root, 'usr/bin/npm'), '#!/bin/sh\nexec node /usr/lib/npm/bin/npm-cli.js "$@"\n', { mode: 0o755 });
  writeFileSync(join(root, 'etc/passwd'), 'root:x:0:0::/root:/bin/sh\nnode:x:1000:1000::/tmp:/bin/sh\n');
  // The packages come from the cache that this checkout's own install filled.
  const registry = output('npm', 'config', 'get', 'registry');
  writeFileSync(join(root, 'root/.npmrc'), `offline=true\naudit=false\nupdate-notifier=false\nregistry=${registry}\n`);
}

/**
 * Podman with one image, in namespaces of its own that have no way out. `prefix` runs a command inside them.
 * Where it cannot run a container, only `lack` is given, and says why.
 */
export async function startPodman(t) {
  if (process.getuid?.() !== 0 || spawnSync('podman', ['--version']).error) return { lack: 'it needs root and Podman' };
  const folder = mkdtempSync(join(tmpdir(), 'sbi-podman-'));
  const at = (name) => join(folder, name);
  writeFileSync(at('containers.conf'), SETTINGS);
  writeFileSync(
    at('storage.conf'),
    `[storage]\ndriver = "overlay"\ngraphroot = "${at('store')}"\nrunroot = "/run/store"\n`,
  );
  writeFileSync(at('registries.conf'), `[[registry]]\nlocation = "${REGISTRY}"\ninsecure = true\n`);
  const env = {
    CONTAINERS_REGISTRIES_CONF: at('registries.conf'),
    PATH: process.env.PATH,
    HOME: folder,
    TMPDIR: folder,
    CONTAINERS_CONF: at('containers.conf'),
    CONTAINERS_STORAGE_CONF: at('storage.conf'),
    DOCKER_HOST: `unix://${at('podman.sock')}`,
    TESTCONTAINERS_HOST_OVERRIDE: '127.0.0.1',
  };
  const service = spawn('unshare', [...ISOLATED, 'sh', '-c', SERVICE, env.DOCKER_HOST], { env, stdio: 'ignore' });
  const ended = once(service, 'close');
  t.after(async () => {
    service.kill('SIGKILL');
    await ended;
    rmSync(folder, { recursive: true, force: true, maxRetries: 10 });
  });
  const deadline = Date.now() + 60_000;
  while (!existsSync(at('podman.sock'))) {
    if (service.exitCode !== null || Date.now() > deadline) return { lack: 'Podman does not start here' };
    await sleep(100);
  }
  const namespace = (name) => `/proc/${service.pid}/ns/${name}`;
  const prefix = ['nsenter', `--net=${namespace('net')}`];
  const inside = [...prefix.slice(1), `--mount=${namespace('mnt')}`, `--pid=${namespace('pid_for_children')}`];
  const podman = async (...words) =>
    (await promisify(execFile)('nsenter', [...inside, 'podman', ...words], { env })).stdout.trim();
  writeBase(at('base'));
  output('tar', '-cf', at('base.tar'), '-C', at('base'), '.');
  try {
    await podman('import', '--change', 'ENV PATH=/usr/bin:/bin', at('base.tar'), BASE_IMAGE);
    await podman('run', '--rm', '--network', 'host', BASE_IMAGE, 'sh', '-c', ':');
  } catch (error) {
    return { lack: `Podman runs no container here: ${error.stderr.trim()}` };
  }
  return { podman, env, prefix };
}

/** Serves as every image at REGISTRY the one that was last pushed to "dir:" this folder. */
export async function serveImages(t, [program, ...prefix], folder) {
  const server = `http.createServer(({ url }, response) => {
    if (url === '/v2/') return response.end();
    const file = url.includes('/manifests/') ? 'manifest.json' : url.split(':')[1];
    response.setHeader('content-type', 'application/vnd.oci.image.manifest.v1+json').end(fs.readFileSync(file));
  }).listen(${REGISTRY.split(':')[1]}, '127.0.0.1', () => console.log('up'))`;
  const child = spawn(program, [...prefix, process.execPath, '-e', server], { cwd: folder });
  t.after(() => child.kill());
  await once(child.stdout, 'data');
}
