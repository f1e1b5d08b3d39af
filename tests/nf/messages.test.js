import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { Audit } from '../../dist/harness/judge/rules/audit.js';
import { contentOf } from '../../dist/harness/lab/api-calls.js';
import { filledIn } from '../../dist/harness/lab/placeholders.js';
import { resolveNf } from '../../dist/harness/target/nf-target.js';
import { NO_BODY } from '../../dist/sbi/message.js';
import { loadOpenApi } from '../../dist/sbi/openapi/index.js';
import { emptyResponse, jsonResponse } from '../../dist/sbi/responses.js';
import { needsSpec, specDir } from '../support/prerequisites.js';

const ID = '54804518-4191-46b3-955c-ac631f953ed8';

test('the checks on every message accept the error bodies that an NF may send', () => {
  const server = [['server', `SMF-${ID}`]];
  const request = { method: 'POST', authority: 'smf', path: '/', headers: [], body: NO_BODY };
  const responses = [
    emptyResponse(404, server),
    emptyResponse(405, server),
    jsonResponse(403, { error: { status: 403, cause: 'DNN_DENIED' } }, server),
    jsonResponse(400, { error: 'invalid_scope' }, server),
  ];
  const audit = new Audit('producer');
  audit.inspect(
    'case',
    responses.map((response) => ({ step: 1, from: 'consumer', to: 'system', request, response })),
  );
  const checks = audit.outcomes({}).flatMap(([, outcome]) => outcome.checks);
  assert.deepEqual(
    checks.map(({ requirement, met }) => [requirement, met]),
    [
      ['answer-is-well-formed', true],
      ['error-names-its-originator', true],
      ['body-is-labelled', true],
    ],
  );
});

test("the ready-made operations and answers are valid against 3GPP's OpenAPI files", needsSpec, () => {
  const openApi = loadOpenApi(join(specDir, 'openapi'));
  const values = {
    supi: 'imsi-001010000000001',
    callback: 'http://a/b',
    nfInstanceId: ID,
    apiRoot: 'http://a',
    mcc: '001',
    mnc: '01',
  };
  for (const api of ['udm', 'amf', 'smf']) {
    const { operations } = resolveNf('producer', { url: 'http://127.0.0.1:1', api });
    for (const operation of Object.values(filledIn(operations, new Map(Object.entries(values))))) {
      const resource = operation.method === 'POST' ? `${operation.path}/1` : operation.path;
      for (const call of [operation, operation.update, operation.delete].filter(Boolean)) {
        const path = call === operation ? call.path : resource + (call.path ?? '');
        const request = { method: call.method, authority: 'a', path, ...contentOf(call) };
        if (call.body) assert.deepEqual(openApi.checkRequest(request), [], `${call.method} ${path}`);
        if (call.answer?.body)
          assert.deepEqual(
            openApi.checkResponse(request, jsonResponse(call.answer.status, call.answer.body)),
            [],
            path,
          );
      }
    }
  }
});
