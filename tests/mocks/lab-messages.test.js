// What the mocks send is held to the standard as strictly as what they receive.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { before, test } from 'node:test';
import { SYSTEM } from '../../dist/harness/lab/journal.js';
import { Lab } from '../../dist/harness/lab/lab.js';
import { playAroundScp } from '../../dist/harness/roles/scp/play.js';
import { builtInSuite } from '../../dist/harness/run/plan.js';
import { resolveTarget } from '../../dist/harness/target/target.js';
import { OPERATION_NAMES } from '../../dist/mocks/operations.js';
import { startReferenceScp } from '../../dist/mocks/reference/scp/server.js';
import { apiRootAt } from '../../dist/sbi/api-root.js';
import { jsonOf } from '../../dist/sbi/body.js';
import { inspectHeaders } from '../../dist/sbi/headers/index.js';
import { headerValue } from '../../dist/sbi/message.js';
import { loadOpenApi } from '../../dist/sbi/openapi/index.js';
import { readClaims } from '../../dist/sbi/tokens.js';
import { examine, unmet } from '../support/examine.js';
import { needsSpec, specDir } from '../support/prerequisites.js';
import { NEEDS_OPENAPI } from '../support/proof.js';

const exchanges = [];
const openapi = join(specDir, 'openapi');

before(async () => {
  const lab = await Lab.start(resolveTarget({}));
  lab.systemHosts = ['127.0.0.1'];
  const hop = {
    listensAt: await lab.openPort(0),
    leadsTo: apiRootAt('http', 'nf.next-hop.invalid', 80),
    fqdn: 'next.example.org',
  };
  const scp = { ...(await startReferenceScp({ port: 0, nrf: lab.nrf.apiRoot, nextHop: hop.listensAt })), hop };
  const play = async (vector) => {
    const steps = vector.steps.map(({ times: _, ...step }) => step);
    // What is malformed on purpose says so in its id.
    if (!/malformed|flawed/.test(vector.id) && vector.steps.every((step) => !step.after && !step.until))
      exchanges.push(
        ...(await playAroundScp(lab, scp, { ...vector, steps }, { signal: new AbortController().signal })).exchanges,
      );
    exchanges.push(...lab.takeBackground());
    return { checks: [] };
  };
  for (const one of builtInSuite().cases.filter(({ id }) => id.startsWith('scp.')))
    await one.examine({ play, has: () => true, seed: 1, runs: 25 });
  for (const send of OPERATION_NAMES) await play({ steps: [{ send }] });
  await scp.stop();
  await lab.stop();
});

test('every header that the lab sends, generated ones included, follows its grammar and its rules', () => {
  const findings = exchanges.flatMap(({ from, request, response }) =>
    from === SYSTEM ? inspectHeaders(response?.headers ?? [], 'response') : inspectHeaders(request.headers, 'request'),
  );
  assert.ok(exchanges.length > 500);
  assert.deepEqual(findings.slice(0, 3), []);
});

test("every body that the lab sends is valid against 3GPP's OpenAPI files", needsSpec, () => {
  const api = loadOpenApi(openapi);
  const callbacks = {
    Namf_Communication_N1MessageNotify: ['TS29518_Namf_Communication.yaml', 'N1MessageNotification'],
    Namf_Communication_N2InfoNotify: ['TS29518_Namf_Communication.yaml', 'N2InformationNotification'],
    '/sdm': ['TS29503_Nudm_SDM.yaml', 'ModificationNotification'],
    '/sm-context-status': ['TS29502_Nsmf_PDUSession.yaml', 'SmContextStatusNotification'],
    '/nrf-notifications': ['TS29510_Nnrf_NFManagement.yaml', 'NotificationData'],
    Nudm_UECM_dataRestorationNotification: ['TS29503_Nudm_UECM.yaml', 'DataRestorationNotification'],
  };
  for (const { from, request, response } of exchanges) {
    const body = (from === SYSTEM ? response : request)?.body;
    // The CHF's file is not among them.
    if (!body?.length || request.path.includes('/nchf-')) continue;
    const callback =
      from !== SYSTEM &&
      (callbacks[headerValue(request, '3gpp-sbi-callback')] ??
        callbacks[request.path.slice(request.path.lastIndexOf('/'))]);
    const check = () => (from === SYSTEM ? api.checkResponse(request, response) : api.checkRequest(request));
    assert.deepEqual(callback ? api.checkType(...callback, jsonOf(request)) : check(), [], `${request.path} ${body}`);
    const token = from === SYSTEM && jsonOf(response)?.access_token;
    if (token)
      assert.deepEqual(api.checkType('TS29510_Nnrf_AccessToken.yaml', 'AccessTokenClaims', readClaims(token)), []);
  }
});

test("a target that names 3GPP's files has the system's whole bodies checked", needsSpec, async () => {
  const misses = async (faults) => {
    const { cases } = await examine({
      faults,
      file: { openapi },
      grep: 'scp.',
      select: ({ id }) => id.includes('.denial.'),
    });
    const result = cases.find(({ id }) => id === 'scp.messages.openapi');
    return [result.verdict, ...unmet(result).map(({ requirement }) => requirement)];
  };
  assert.deepEqual(await misses([]), ['pass']);
  assert.deepEqual(await misses(builtInSuite().catalogue.requirement(NEEDS_OPENAPI).faults), ['fail', NEEDS_OPENAPI]);
});
