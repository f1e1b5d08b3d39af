import { casesOf, test } from '../cases.js';

const cases = await casesOf('producer.defaults');
test.describe('Default subscriptions', () => {
  for (const one of cases) test(...one);
});
