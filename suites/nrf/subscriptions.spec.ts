import { casesOf, test } from '../cases.js';

const cases = await casesOf('nrf.subscriptions');
test.describe('Subscriptions', () => {
  for (const one of cases) test(...one);
});
