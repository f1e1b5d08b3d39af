import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { cli, freePort, scratch, serve } from '../support/cli.js';

export const read = (...path) => readFileSync(join(...path), 'utf8');
export const readJson = (...path) => JSON.parse(read(...path));

export const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .map((name) => join(folder, name))
    .filter((file) => statSync(file).isFile());

/** The data that Allure embedded in its page, by name. */
export function allureData(out) {
  const entries = [...read(out, 'allure-report/index.html').matchAll(/d\('([^']+\.json)','([^']*)'\)/g)];
  return new Map(entries.map(([, name, content]) => [name, JSON.parse(Buffer.from(content, 'base64'))]));
}

/** A reference SCP in a process of its own. */
export async function faultyScp(t, faults, nrfPort) {
  nrfPort ??= await freePort();
  const flags = faults.flatMap((fault) => ['--fault', fault]);
  const server = await serve(t, ['reference', 'scp', '--port', 0, '--nrf', `http://127.0.0.1:${nrfPort}`, ...flags]);
  return { ...server, nrfPort, target: ['--scp', server.url, '--nrf-port', nrfPort] };
}

/** `report` on these results, without the page unless asked. */
export async function report(t, results, { html = false, out = scratch(t), env } = {}) {
  const inputs = [results].flat().map((one) => scratch(t, { 'results.json': JSON.stringify(one) }));
  const outcome = await cli(['report', ...inputs, '--out', out, ...(html ? [] : ['--no-html'])], { env });
  return { ...outcome, out };
}

const CLAUSE = { spec: 'TS 29.500', clause: '6.1', source: 'published' };

export const check = (requirement, met, more = {}) => ({
  ...CLAUSE,
  requirement,
  level: 'shall',
  met,
  expected: 'this',
  observed: met ? 'this' : 'that',
  ...more,
});

export const requirement = (id, more = {}) => ({
  ...CLAUSE,
  id,
  role: 'scp',
  level: 'shall',
  text: `About ${id}.`,
  ...more,
});

export function caseResult(id, checks, more = {}) {
  const unmet = checks.filter(({ met }) => !met);
  return {
    id,
    role: id.split('.')[0],
    title: `Title of ${id}`,
    source: 'published',
    needs: [],
    requirements: checks.map((one) => one.requirement),
    verdict: unmet.some(({ level }) => level !== 'should') ? 'fail' : unmet.length > 0 ? 'warn' : 'pass',
    checks,
    steps: [],
    messages: [],
    startedAt: '2026-03-01T02:00:00.000Z',
    durationMs: 5,
    ...more,
  };
}

/** Results as a run would write them, for what the reference systems cannot be made to show. */
export function resultsOf(cases, more = {}) {
  return {
    formatVersion: 1,
    tool: { name: 'sbi-conform', version: '0.1.0' },
    startedAt: '2026-03-01T02:00:00.000Z',
    finishedAt: '2026-03-01T02:00:09.000Z',
    complete: true,
    verdict: 'conformant',
    target: { systems: [{ role: 'scp', address: 'http://127.0.0.1:7777', builtIn: false }] },
    options: { arguments: [], seed: 1, runs: 1, failOn: 'shall', filtered: false },
    capabilities: [],
    requirements: [...new Set(cases.flatMap((one) => one.requirements))].map((id) => requirement(id)),
    cases,
    ...more,
  };
}
