import { casesOf, test } from '../cases.js';

const cases = await casesOf('nrf.management');
test.describe('Registration', () => {
  for (const one of cases) test(...one);
});
