import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { causeOf } from '../errors.js';
import type { Calls } from './control-protocol.js';

export interface ControlChannel {
  url: string;
  /** Calls that come before this wait for it. */
  answerWith(calls: Partial<Calls>): void;
  close(): void;
}

/** The lab stays in this process, because Playwright may replace its worker. Workers reach it here, on loopback only. */
export async function openControlChannel(): Promise<ControlChannel> {
  const secretPath = `/${randomUUID()}/`;
  let supply: ControlChannel['answerWith'];
  const supplied = new Promise<Partial<Calls>>((resolve) => {
    supply = resolve;
  });
  const answer = async (name: string, request: IncomingMessage): Promise<unknown> => {
    const given = (await json(request)) as unknown[];
    const call = Object.entries(await supplied).find(([known]) => known === name)?.[1];
    if (!call) throw new Error(`The lab has no call "${name}"`);
    return Reflect.apply(call, undefined, given);
  };
  // Without a timeout, no idle connection is closed just as a worker reuses it.
  const server = createServer({ keepAliveTimeout: 0 }, (request, response) => {
    const { url = '' } = request;
    if (!url.startsWith(secretPath)) return void response.writeHead(404).end();
    answer(url.slice(secretPath.length), request).then(
      (content) => response.end(JSON.stringify(content)),
      (error) => response.writeHead(500).end(causeOf(error)),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${secretPath}`,
    answerWith: (calls) => supply(calls),
    close: () => server.close().closeAllConnections(),
  };
}
