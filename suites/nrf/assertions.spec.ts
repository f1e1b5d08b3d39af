import { casesOf, test } from '../cases.js';

const cases = await casesOf('nrf.assertions');
test.describe('Client credentials assertions', () => {
  for (const one of cases) test(...one);
});
