import { casesOf, test } from '../cases.js';

const cases = await casesOf('nrf.partial-grants');
test.describe('Partial grants', () => {
  for (const one of cases) test(...one);
});
