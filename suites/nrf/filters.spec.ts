import { casesOf, test } from '../cases.js';

const cases = await casesOf('nrf.filters');
test.describe('Discovery filters', () => {
  for (const one of cases) test(...one);
});
