// What the proof cannot show, since there the built-in NRF says when it has notified.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { parse } from 'yaml';
import { vectorCase } from '../../dist/harness/run/plan.js';
import { startReferenceNrf } from '../../dist/mocks/reference/nrf/server.js';
import { apiRootAt, apiRootUri } from '../../dist/sbi/api-root.js';
import { Http2Client } from '../../dist/sbi/http2-client.js';
import { listen } from '../../dist/sbi/http2-server.js';
import { emptyResponse, jsonResponse } from '../../dist/sbi/responses.js';
import { projectDir } from '../support/cli.js';
import { examine } from '../support/examine.js';

/** A reference NRF behind a front, which sees each request with the function that passes it on. */
async function fronted(t, handle, options = {}) {
  const [nrf, client] = [await startReferenceNrf({ port: 0, ...options }), new Http2Client()];
  const pass = (request) => client.send(nrf.apiRoot.origin, request, 5000);
  const front = await listen({ host: '127.0.0.1', port: 0 }, (request) => handle(request, pass));
  t.after(() => Promise.all([client.close(), front.close(), nrf.stop()]));
  return { nrf: { url: apiRootUri(apiRootAt('http', '127.0.0.1', front.port)) } };
}

async function verdicts(file, ...ids) {
  const { cases } = await examine({ role: 'nrf', file, select: ({ id }) => ids.includes(id) });
  return ids.map((wanted) => cases.find(({ id }) => id === wanted).verdict);
}

/** Answers a replacement at once, and passes it on a little later. */
function lagging() {
  const answers = new Map();
  return async (request, pass) => {
    const earlier = request.method === 'PUT' && answers.get(request.path);
    if (earlier) {
      void sleep(100).then(() => pass(request));
      return { ...earlier, status: 200 };
    }
    const answer = await pass(request);
    if (request.method === 'PUT') answers.set(request.path, answer);
    return answer;
  };
}

test('an NRF passes whose changes show and are notified after its answer', async (t) => {
  const ids = ['nrf.profiles.replacement', 'nrf.notifications.access-changes'];
  assert.deepEqual(await verdicts(await fronted(t, lagging()), ...ids), ['pass', 'pass']);
});

test('a late notification that must not come is still seen', async (t) => {
  const file = await fronted(t, lagging(), { faults: ['notifies-every-replacement'] });
  assert.deepEqual(await verdicts(file, 'nrf.notifications.access-changes'), ['fail']);
});

test('an NRF that never notifies passes no case about what it must not notify', async (t) => {
  const file = await fronted(t, (request, pass) => pass(request), { faults: ['never-notifies'] });
  const found = await verdicts({ ...file, timeouts: { answerSeconds: 1 } }, 'nrf.conditions.instance');
  assert.deepEqual(found, ['inconclusive']);
});

test('what a case made is deleted, even a flawed thing, or one whose answer was an error', async (t) => {
  const held = new Set();
  const handle = async (request, pass) => {
    const answer = await pass(request);
    if (answer.status === 201) held.add(new URL(new Map(answer.headers).get('location')).pathname);
    if (request.method === 'DELETE') held.delete(request.path);
    return request.body.includes('CUSTOM_LAB') ? emptyResponse(500) : answer;
  };
  const file = await fronted(t, handle, { faults: ['validates-nothing'] });
  const ids = ['nrf.validation.missing-members', 'nrf.validation.repeated-member', 'nrf.profiles.custom-type'];
  assert.deepEqual(await verdicts(file, ...ids), ['warn', 'fail', 'fail']);
  assert.deepEqual([...held], []);
});

test('an NRF that takes a flawed patch, and shows it, is only warned', async (t) => {
  const handle = async (request, pass) => {
    const answer = await pass(request);
    const isPatched = request.method === 'PATCH' && answer.status === 200;
    return isPatched ? jsonResponse(200, { ...JSON.parse(answer.body), load: 101 }) : answer;
  };
  const file = await fronted(t, handle, { faults: ['validates-nothing'] });
  assert.deepEqual(await verdicts(file, 'nrf.validation.patch', 'nrf.messages.profiles'), ['warn', 'pass']);
});

test("the manual's example passes, and the lab's NFs outlive their timer during a wait", async () => {
  const page = readFileSync(join(projectDir, 'docs/nrf.md'), 'utf8');
  const vector = parse(/```yaml\n(id: [^`]+)```/.exec(page)[1]);
  vector.steps[1].members.heartBeatTimer = 1;
  vector.steps[2].pauseSeconds = 2;
  const drive = (run) => {
    run.plan.cases.push(vectorCase(vector));
    return run.runCase(vector.id);
  };
  const { cases } = await examine({ role: 'nrf', drive });
  assert.equal(cases.find(({ id }) => id === vector.id).verdict, 'pass');
});
