import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { CaseResult } from '../results/model.js';
import type { CaseSummary, PlannedCase } from './control-client.js';
import type { Run } from './run.js';

/** Answers Playwright's worker from a run. */
export class CaseFeed {
  private ahead: { id: string; result: Promise<CaseResult> } | undefined;

  /** With `inOrder`, the worker will ask for every case in turn, so the lab need not idle between two tests. */
  constructor(
    private readonly run: Run,
    private readonly inOrder: boolean,
  ) {}

  list(): PlannedCase[] {
    return this.run.plan.cases.map(({ id, title }) => ({ id, title }));
  }

  async summaryOf(id: string): Promise<CaseSummary> {
    const { verdict, reason, checks } = await (this.ahead?.id === id ? this.ahead.result : this.run.runCase(id));
    this.beginAfter(id);
    return { verdict, reason, checks };
  }

  /** Begins the case that follows this one, or the first. */
  beginAfter(id?: string): void {
    const { cases } = this.run.plan;
    const next = cases[cases.findIndex((planned) => planned.id === id) + 1];
    if (!next || !this.inOrder || this.run.isClosed) return;
    this.ahead = { id: next.id, result: this.run.runCase(next.id) };
    // An error is reported when the worker asks for the case.
    this.ahead.result.catch(() => undefined);
  }
}

/** The lab stays in this process, because Playwright may replace its worker. Workers reach it here, on loopback only. */
export async function openControlChannel(
  feed: Promise<CaseFeed>,
  onError: (error: unknown) => void,
): Promise<{ server: Server; url: string }> {
  const secretPath = `/${randomUUID()}/`;
  const answer = async (method: string | undefined, id: string): Promise<unknown> =>
    method === 'GET' ? (await feed).list() : (await feed).summaryOf(id);
  const server = createServer(({ method, url = '' }, response) => {
    if (!url.startsWith(secretPath)) response.writeHead(404).end();
    else answer(method, url.slice(secretPath.length)).then((content) => response.end(JSON.stringify(content)), onError);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${secretPath.slice(0, -1)}` };
}
