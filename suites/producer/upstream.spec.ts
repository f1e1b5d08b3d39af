import { casesOf, test } from '../cases.js';

const cases = await casesOf('producer.upstream');
test.describe('Subscriptions on behalf of a consumer', () => {
  for (const one of cases) test(...one);
});
