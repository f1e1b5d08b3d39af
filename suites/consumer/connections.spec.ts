import { casesOf, test } from '../cases.js';

const cases = await casesOf('consumer.connections');
test.describe('Connections and retries', () => {
  for (const one of cases) test(...one);
});
