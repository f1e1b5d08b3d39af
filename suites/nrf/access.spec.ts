import { casesOf, test } from '../cases.js';

const cases = await casesOf('nrf.access');
test.describe('Access rules', () => {
  for (const one of cases) test(...one);
});
