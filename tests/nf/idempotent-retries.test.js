import assert from 'node:assert/strict';
import { test } from 'node:test';
import { examine, unmet } from '../support/examine.js';

test('a consumer is blamed for not retrying a POST, and never a GET', async () => {
  const select = ({ requirements }) => requirements.includes('consumer-retries-unprocessed');
  const { cases } = await examine({ role: 'consumer', faults: ['never-retries-unprocessed'], select });
  const methods = cases.flatMap((result) =>
    unmet(result).map(({ step }) => {
      const sent = result.messages.find((one) => one.step === step && one.kind === 'request' && one.to === 'scp');
      return sent.line.split(' ')[0];
    }),
  );
  assert.deepEqual(methods, ['POST', 'POST', 'POST']);
  assert.ok(cases.some(({ id }) => id === 'consumer.connections.refused-post'));
});
