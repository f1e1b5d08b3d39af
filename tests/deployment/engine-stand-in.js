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

/** Enough of the Docker Engine API for one container, whose only image, "reference-scp", runs as a local process. */
export async function startEngine(t) {
  const root = scratch(t);
  const engine = { root, created: undefined, removed: false };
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
    'GET /images/reference-scp:latest/json': () => ({}),
    'GET /containers/json': () => [],
    'POST /containers/create': (body, response) => {
      engine.created = JSON.parse(body);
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
    const route = routes[`${request.method} ${decodeURIComponent(request.url.split('?')[0])}`];
    const content = await (
      route ?? (() => Object.assign(response, { statusCode: 404 }) && { message: 'No such image' })
    )(await buffer(request), response);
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
