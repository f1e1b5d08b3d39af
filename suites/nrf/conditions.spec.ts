import { casesOf, test } from '../cases.js';

const cases = await casesOf('nrf.conditions');
test.describe('Subscription conditions', () => {
  for (const one of cases) test(...one);
});
