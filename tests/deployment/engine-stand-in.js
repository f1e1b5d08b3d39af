import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { bin, scratch } from '../support/cli.js';

function logFrame(chunk) {
  const head = Buffer.from([1, 0, 0, 0, 0, 0, 0, 0]);
  head.writeUInt32BE(chunk.length, 4);
  return Buffer.concat([head, chunk]);
}

function missing(response) {
  response.statusCode = 404;
  return { message: 'No such image' };
}

/** Enough of the Docker Engine API for one container, which runs the reference SCP as a local process. */
export async function startEngine(t) {
  const root = scratch(t);
  const engine = {
    root,
    images: { 'reference-scp:latest': { Id: 'sha256:1' } },
    registry: {},
    created: undefined,
    removed: false,
  };
  const output = [];
  let child;
  const running = () => Boolean(child) && child.exitCode === null && child.signalCode === null;
  const ports = () =>
    Object.keys(engine.created.ExposedPorts ?? {}).map((port) => [
      port,
      [{ HostIp: '0.0.0.0', HostPort: port.split('/')[0] }],
    ]);
  const routes = {
    'GET /info': () => ({ OperatingSystem: 'stand-in', OSType: 'linux', Runtimes: {}, Labels: [] }),
    // As with a real engine, a pull that fails on the way still has the status 200.
    'POST /images/create': (_, response, query) => {
      const name = `${query.get('fromImage')}:${query.get('tag')}`;
      const found = engine.registry[name];
      if (found) engine.images[name] = found;
      response.end(`${JSON.stringify(found ? { status: 'Done' } : { error: 'no route to the registry' })}\n`);
    },
    'GET /containers/json': () => [],
    'POST /containers/create': (body, response) => {
      const wanted = JSON.parse(body);
      if (!engine.images[wanted.Image]) return missing(response);
      engine.created = wanted;
      response.statusCode = 201;
      return { Id: 'one' };
    },
    'PUT /containers/one/archive': (input, response) =>
      void response.writeHead(spawnSync('tar', ['-x', '-C', root], { input }).status === 0 ? 200 : 500).end(),
    'POST /containers/one/start': (_, response) => {
      child = spawn(process.execPath, [bin, 'reference', 'scp', ...engine.created.Cmd]);
      for (const stream of [child.stdout, child.stderr])
        stream.on('data', (chunk) => output.push(chunk) && child.emit('log', chunk));
      response.writeHead(204).end();
    },
    'GET /containers/one/json': () => ({
      Name: '/one',
      Config: { Hostname: 'one', Labels: {} },
      HostConfig: engine.created.HostConfig,
      State: { Status: running() ? 'running' : 'exited', Running: running(), StartedAt: '', FinishedAt: '' },
      NetworkSettings: {
        Ports: Object.fromEntries(ports()),
        Networks: { bridge: { IPAddress: '127.0.0.1', NetworkID: 'bridge' } },
      },
    }),
    'GET /containers/one/logs': (_, response) => {
      response.writeHead(200).flushHeaders();
      for (const chunk of output) response.write(logFrame(chunk));
      if (running()) child.on('log', (chunk) => response.write(logFrame(chunk))).on('close', () => response.end());
      else response.end();
    },
    'POST /containers/one/stop': async (_, response) => {
      if (running() && child.kill()) await once(child, 'close');
      response.writeHead(204).end();
    },
    'DELETE /containers/one': (_, response) => {
      engine.removed = !running();
      response.writeHead(204).end();
    },
  };
  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://engine');
    const path = decodeURIComponent(pathname);
    const imageOr404 = () => engine.images[/^\/images\/(.+)\/json$/.exec(path)?.[1]] ?? missing(response);
    const route = routes[`${request.method} ${path}`] ?? imageOr404;
    const content = await route(await buffer(request), response, searchParams);
    if (content) response.setHeader('content-type', 'application/json').end(JSON.stringify(content));
  });
  const socket = join(root, 'engine.sock');
  await once(server.listen(socket), 'listening');
  t.after(() => {
    child?.kill();
    server.close();
    server.closeAllConnections();
  });
  // The reaper is a second container, which a stand-in cannot run.
  return Object.assign(engine, {
    env: {
      ...process.env,
      HOME: root,
      DOCKER_HOST: `unix://${socket}`,
      TESTCONTAINERS_HOST_OVERRIDE: '127.0.0.1',
      TESTCONTAINERS_RYUK_DISABLED: 'true',
    },
  });
}
