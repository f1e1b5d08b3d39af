// The same steps, in every role. A front before the reference system sees what really goes over the wire.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gunzipSync } from 'node:zlib';
import { startLab } from '../../dist/api/index.js';
import { Http2Client } from '../../dist/sbi/http2-client.js';
import { listen } from '../../dist/sbi/http2-server.js';
import { headerValue, headerValues } from '../../dist/sbi/message.js';
import { jsonResponse } from '../../dist/sbi/responses.js';
import { outside, sectionFor } from '../nf/support.js';
import { freePort } from '../support/cli.js';
import { explained, unmet } from '../support/examine.js';

const PATH = '/nudm-probe/v1/things';

/** Each form of a body, its media type, and a test of its bytes. */
const BODIES = [
  [{ json: { a: [1, 'é'] } }, /^application\/json$/, (body) => body.toString() === '{"a":[1,"é"]}'],
  [{ json: { a: 1 }, size: 70_000 }, /^application\/json$/, (body) => body.length === 70_000 && JSON.parse(body).a],
  [{ text: '<?xml?>', mediaType: 'application/xml' }, /^application\/xml$/, (body) => body.toString() === '<?xml?>'],
  [{ hex: '00ff80' }, /^application\/octet-stream$/, (body) => body.toString('hex') === '00ff80'],
  [{ text: 'packed', gzip: true }, /^text\/plain$/, (body) => gunzipSync(body).toString() === 'packed'],
  [
    { parts: [{ json: {} }, { hex: 'fffe', contentId: 'n1' }] },
    /^multipart\/related;/,
    (body) => /content-id: n1\r\n\r\n\xff\xfe\r\n/i.test(body.toString('latin1')),
  ],
  ['none', /^$/, (body) => body.length === 0],
];

function assertBodies(messages) {
  assert.equal(messages.length, BODIES.length);
  for (const [index, [body, type, fits]] of BODIES.entries()) {
    assert.match(headerValue(messages[index], 'content-type') ?? '', type);
    assert.ok(fits(messages[index].body), JSON.stringify(body));
    assert.deepEqual(headerValues(messages[index], 'x-lines'), ['one', 'two']);
  }
}

/** A step that makes the front call a peer of the lab, and the peer's name. */
const CALLS = {
  scp: [{ path: PATH, headers: { 'x-call': '<udm.apiRoot>' } }, 'udm'],
  producer: [{ path: PATH, headers: { 'x-call': '<consumer.apiRoot>' } }, 'consumer'],
  consumer: [{ trigger: 'read' }, 'scp'],
  nrf: [{ path: PATH, headers: { 'x-call': '<udm.apiRoot>' } }, 'udm'],
};

async function behindFront(t, role) {
  const { system, file } = await outside(t, role);
  const client = new Http2Client();
  const front = { probe: undefined };
  const server = await listen({ host: '127.0.0.1', port: 0 }, (request) =>
    // The lab's own plain requests, with which it sees that an SCP still serves, go to the system.
    front.probe && !(role === 'scp' && request.path.endsWith('/am-data'))
      ? front.probe(request)
      : client.send(system.apiRoot.origin, request, 5000),
  );
  const url = `http://127.0.0.1:${server.port}`;
  const scpPort = role === 'consumer' ? await freePort() : undefined;
  const section = { ...sectionFor(role, url), scpPort };
  const lab = await startLab({ target: { ...file, [role]: section, timeouts: undefined } });
  t.after(() => Promise.all([lab.stop(), server.close(), client.close()]));
  const own = { role, requirements: { own: { spec: 'Ours', clause: '1', level: 'shall', text: 'It holds.' } } };
  const play = (probe, steps) => {
    front.probe = probe;
    const checked = steps.map(({ expect, ...step }) => ({
      ...step,
      expect: expect && [{ requirement: 'own', ...expect }],
    }));
    return lab.runVector([own, { id: `${role}.own.case`, title: 'Own', steps: checked }]);
  };
  // The preflight must meet the reference system.
  await play(undefined, [{ path: PATH, expect: { response: { comes: 'yes' } } }]);
  const callPeer = (request) => {
    const supi = /imsi-\d+/.exec(request.path)?.[0];
    const [origin, path] = supi
      ? [`http://127.0.0.1:${scpPort}`, `/nudm-sdm/v2/${supi}/am-data`]
      : [headerValue(request, 'x-call'), PATH];
    const call = { method: 'GET', authority: new URL(origin).host, path, headers: [], body: Buffer.alloc(0) };
    return client.send(origin, call, 5000);
  };
  return { play, callPeer };
}

const assertPass = (result) => assert.equal(result.verdict, 'pass', explained([result])[0]);

for (const [role, [calling, peer]] of Object.entries(CALLS)) {
  test(`the vector language, for the role ${role}`, async (t) => {
    const { play, callPeer } = await behindFront(t, role);

    await t.test('any method, path, query, headers and body', async () => {
      const seen = [];
      const request = { method: 'PATCH', path: PATH, query: 'a=%20&b', headers: { 'X-Lines': ['one', 'two'] } };
      const steps = BODIES.map(([body]) => ({ ...request, body, expect: { response: { status: 200 } } }));
      assertPass(await play((one) => seen.push(one) && jsonResponse(200, {}), steps));
      assert.deepEqual([...new Set(seen.map(({ method, path }) => `${method} ${path}`))], [`PATCH ${PATH}?a=%20&b`]);
      assertBodies(seen);
    });

    await t.test('any answer, late or reset', async () => {
      const seen = [];
      const probe = async (request) => {
        const started = performance.now();
        const answer = await callPeer(request).catch((error) => ({ failure: error.kind }));
        seen.push({ ...answer, ms: performance.now() - started });
        return jsonResponse(200, {});
      };
      const answers = [
        ...BODIES.map(([body]) => ({ status: 202, headers: { 'X-Lines': ['one', 'two'] }, body })),
        { [peer]: { status: 429, cause: 'NF_CONGESTION_RISK', delayMs: 60 } },
        { resets: true },
      ];
      const expect = { [peer]: { requests: 1, method: 'GET' } };
      assertPass(
        await play(
          probe,
          answers.map((answer) => ({ ...calling, answer, expect })),
        ),
      );
      const [late, reset] = seen.splice(BODIES.length);
      assert.ok(seen.every(({ status }) => status === 202));
      assertBodies(seen);
      assert.deepEqual([late.status, JSON.parse(late.body).cause], [429, 'NF_CONGESTION_RISK']);
      assert.ok(late.ms >= 55, 'a lower bound holds on a busy machine too');
      assert.equal(reset.failure, 'reset');
    });

    await t.test('steps that overlap are each judged by their own answer', async () => {
      // Neither is answered until both have come.
      const waiting = [];
      const probe = async ({ path }) => {
        await new Promise(
          (release) =>
            waiting.push(release) === 2 &&
            waiting
              .splice(0)
              .reverse()
              .map((one) => one()),
        );
        return jsonResponse(200, { query: path.split('?')[1] }, [['x-kind', 'a; b=1']]);
      };
      const expect = { response: { headers: { 'X-Kind': { has: { b: '1' } } }, body: { has: { query: 'first' } } } };
      const result = await play(probe, [
        { path: PATH, query: 'first', expect },
        { path: PATH, query: 'second', together: true, expect },
      ]);
      assert.deepEqual([result.verdict, unmet(result).map(({ step }) => step)], ['fail', [2]], explained([result])[0]);
    });
  });
}
